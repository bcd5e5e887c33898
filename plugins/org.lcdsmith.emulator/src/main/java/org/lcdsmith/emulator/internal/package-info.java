/** The controller behind its bus interface: registers, memories and the dots they give. It knows no pins. */
@NonNullByDefault
package org.lcdsmith.emulator.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
