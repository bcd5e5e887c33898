/** What an editor tells about the text under the pointer. */
@NonNullByDefault
package org.lcdsmith.ide.hover;

import org.eclipse.jdt.annotation.NonNullByDefault;
