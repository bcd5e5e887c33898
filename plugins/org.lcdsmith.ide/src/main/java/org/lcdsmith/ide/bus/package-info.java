/** The traffic on a display's bus, to be stepped through. */
@NonNullByDefault
package org.lcdsmith.ide.bus;

import org.eclipse.jdt.annotation.NonNullByDefault;
