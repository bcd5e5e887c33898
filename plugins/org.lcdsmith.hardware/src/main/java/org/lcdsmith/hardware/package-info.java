/**
 * Facts about character displays: modules, sizes, controllers, character ROMs, panels and backpacks. Start at
 * {@link org.lcdsmith.hardware.Catalogue}. Everything is immutable. Times are in ns, lengths in mm, colours 0xRRGGBB.
 */
@NonNullByDefault
package org.lcdsmith.hardware;

import org.eclipse.jdt.annotation.NonNullByDefault;
