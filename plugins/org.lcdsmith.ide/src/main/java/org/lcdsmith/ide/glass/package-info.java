/** Where the items of a screen lie on the glass, and the edits behind the gestures there. */
@NonNullByDefault
package org.lcdsmith.ide.glass;

import org.eclipse.jdt.annotation.NonNullByDefault;
