package org.lcdsmith.generator.c;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lcdsmith.generator.source.Templates;

/**
 * A family of AVR boards whose pin numbers are known.
 *
 * @param condition tells the preprocessor that this is the board
 * @param ports for each pin number, its port and bit, such as {@code B4}
 */
record ArduinoBoard(String name, String condition, int firstAnalog, List<String> ports) {
    private static final int LINES_PER_BOARD = 4;

    static List<ArduinoBoard> all() {
        List<String> lines = Templates.resource(ArduinoBoard.class, "boards.txt")
                .orElseThrow()
                .lines()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .toList();
        List<ArduinoBoard> boards = new ArrayList<>();
        for (int top = 0; top < lines.size(); top += LINES_PER_BOARD) {
            boards.add(new ArduinoBoard(
                    lines.get(top),
                    lines.get(top + 1),
                    Integer.parseInt(lines.get(top + 2)),
                    List.of(lines.get(top + 3).split(" "))));
        }
        return boards;
    }

    /** @param pin such as {@code 12}, {@code D12} or {@code A0} */
    Optional<String> portOf(String pin) {
        int number = Integer.parseInt(pin.replaceFirst("^[AD]", "")) + (pin.startsWith("A") ? firstAnalog : 0);
        return number < ports.size() ? Optional.of(ports.get(number)) : Optional.empty();
    }
}
