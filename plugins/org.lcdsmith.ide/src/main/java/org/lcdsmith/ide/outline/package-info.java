/** The structure of a design, for outlines, folding and palettes. */
@NonNullByDefault
package org.lcdsmith.ide.outline;

import org.eclipse.jdt.annotation.NonNullByDefault;
