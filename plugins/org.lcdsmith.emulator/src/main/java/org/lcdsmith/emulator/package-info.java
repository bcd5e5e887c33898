/**
 * An HD44780-type display at the level of its pins. Start at {@link org.lcdsmith.emulator.Emulator}.
 *
 * <p>Every time is an argument, in nanoseconds since power-on. Nothing here reads a clock or needs Eclipse.
 */
@NonNullByDefault
package org.lcdsmith.emulator;

import org.eclipse.jdt.annotation.NonNullByDefault;
