/** Finds the cell for each character and glyph. */
@NonNullByDefault
package org.lcdsmith.compiler.text;

import org.eclipse.jdt.annotation.NonNullByDefault;
