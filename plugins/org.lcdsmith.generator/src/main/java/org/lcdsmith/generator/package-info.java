/** Writes a program as source files. */
@NonNullByDefault
package org.lcdsmith.generator;

import org.eclipse.jdt.annotation.NonNullByDefault;
