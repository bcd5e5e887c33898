/** The compiler's result: immutable, and free of EMF. */
@NonNullByDefault
package org.lcdsmith.compiler.program;

import org.eclipse.jdt.annotation.NonNullByDefault;
