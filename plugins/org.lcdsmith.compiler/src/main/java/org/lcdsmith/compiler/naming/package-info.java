/** The names that a design's names become in C and Java. */
@NonNullByDefault
package org.lcdsmith.compiler.naming;

import org.eclipse.jdt.annotation.NonNullByDefault;
