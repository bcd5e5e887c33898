package org.lcdsmith.recording;

import java.util.List;
import org.lcdsmith.emulator.Frame;
import org.lcdsmith.emulator.Violation;

/**
 * What a recording showed.
 *
 * @param frame the glass at the end, or at the time asked for
 * @param violations the first of each rule
 * @param violationCount how many there were in all
 * @param report plain text, each line ended by a line feed: the rows, the broken rules, and what could not be judged
 */
public record ReplayResult(Frame frame, List<Violation> violations, long violationCount, String report) {}
