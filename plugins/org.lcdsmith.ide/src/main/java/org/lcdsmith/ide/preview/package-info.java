/** Runs a program through the Java runtime, over pins, into the emulator. */
@NonNullByDefault
package org.lcdsmith.ide.preview;

import org.eclipse.jdt.annotation.NonNullByDefault;
