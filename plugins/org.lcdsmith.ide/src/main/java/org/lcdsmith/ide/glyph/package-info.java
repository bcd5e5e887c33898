/** The dots of glyphs, and the edits that redraw and declare them. */
@NonNullByDefault
package org.lcdsmith.ide.glyph;

import org.eclipse.jdt.annotation.NonNullByDefault;
