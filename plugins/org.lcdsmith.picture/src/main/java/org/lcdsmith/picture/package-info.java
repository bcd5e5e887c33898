/**
 * Pictures of an emulator's frame, as pixels, PNG, SVG and terminal text. Start at
 * {@link org.lcdsmith.picture.Pictures}. Nothing here needs AWT, a display or a font.
 */
@NonNullByDefault
package org.lcdsmith.picture;

import org.eclipse.jdt.annotation.NonNullByDefault;
