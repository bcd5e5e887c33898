/** What a screen keeps in the controller's glyph slots. */
@NonNullByDefault
package org.lcdsmith.ide.slots;

import org.eclipse.jdt.annotation.NonNullByDefault;
