/** What the visual editors follow as the caret moves. */
@NonNullByDefault
package org.lcdsmith.ide.caret;

import org.eclipse.jdt.annotation.NonNullByDefault;
