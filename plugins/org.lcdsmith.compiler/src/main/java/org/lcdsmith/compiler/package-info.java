/** Turns a design into a program. Every decision on layout, encoding and slots is made here, once. */
@NonNullByDefault
package org.lcdsmith.compiler;

import org.eclipse.jdt.annotation.NonNullByDefault;
