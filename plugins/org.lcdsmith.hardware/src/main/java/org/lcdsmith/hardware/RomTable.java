package org.lcdsmith.hardware;

import java.util.HashMap;
import java.util.Map;
import java.util.OptionalInt;

/** The content of one ROM file, whose cells are in the order of their codes. */
final class RomTable {
    private static final int CODES = 256;
    private static final int ROWS = 16;

    private final byte[] dots = new byte[CODES * ROWS];

    /** 0 where no character names the cell. */
    private final int[] names = new int[CODES];

    private final Map<Integer, Integer> codes = new HashMap<>();

    RomTable(Data file) {
        Map<Integer, Integer> lookAlikes = new HashMap<>();
        for (Data cell : file.list("cells", item -> item)) {
            int code = cell.hex("code");
            int[] rows = hexNumbers(cell.text("dots"));
            for (int row = 0; row < rows.length; row++) {
                dots[code * ROWS + row] = (byte) rows[row];
            }
            int[] characters = hexNumbers(cell.text("unicode"));
            if (characters.length > 0) {
                names[code] = characters[0];
                codes.putIfAbsent(characters[0], code);
            }
            for (int character : characters) {
                lookAlikes.putIfAbsent(character, code);
            }
        }
        lookAlikes.forEach(codes::putIfAbsent);
    }

    private static int[] hexNumbers(String text) {
        String[] words = text.isEmpty() ? new String[0] : text.split(" ");
        int[] numbers = new int[words.length];
        for (int i = 0; i < words.length; i++) {
            numbers[i] = Integer.parseInt(words[i], 16);
        }
        return numbers;
    }

    int dots(int code, int row) {
        return code >= 0 && code < CODES && row >= 0 && row < ROWS ? dots[code * ROWS + row] : 0;
    }

    OptionalInt codeFor(int codePoint) {
        Integer code = codes.get(codePoint);
        return code == null ? OptionalInt.empty() : OptionalInt.of(code);
    }

    OptionalInt characterAt(int code) {
        return code >= 0 && code < CODES && names[code] != 0 ? OptionalInt.of(names[code]) : OptionalInt.empty();
    }

    int[] characters() {
        return codes.keySet().stream().mapToInt(Integer::intValue).sorted().toArray();
    }
}
