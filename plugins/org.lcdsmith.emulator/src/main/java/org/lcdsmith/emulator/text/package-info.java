/** How times and bytes are written in messages and reports. */
@NonNullByDefault
package org.lcdsmith.emulator.text;

import org.eclipse.jdt.annotation.NonNullByDefault;
