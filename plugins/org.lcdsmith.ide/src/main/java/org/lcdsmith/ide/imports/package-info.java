/** Finds glyphs in other people's source files and in pictures, and writes glyphs as C. */
@NonNullByDefault
package org.lcdsmith.ide.imports;

import org.eclipse.jdt.annotation.NonNullByDefault;
