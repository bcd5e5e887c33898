/** Streaming readers of logic-analyser and simulator files. They know signals and times, and nothing of displays. */
@NonNullByDefault
package org.lcdsmith.recording.format;

import org.eclipse.jdt.annotation.NonNullByDefault;
