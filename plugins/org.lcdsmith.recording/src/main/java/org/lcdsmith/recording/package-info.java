/**
 * Bus traffic as files: {@link org.lcdsmith.recording.Trace} writes it, and {@link org.lcdsmith.recording.Replay} plays
 * a recording into the emulator.
 */
@NonNullByDefault
package org.lcdsmith.recording;

import org.eclipse.jdt.annotation.NonNullByDefault;
