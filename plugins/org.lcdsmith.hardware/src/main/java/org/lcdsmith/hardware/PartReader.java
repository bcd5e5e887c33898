package org.lcdsmith.hardware;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lcdsmith.hardware.PartNumber.Part;

/** Reads a part number from left to right against the fields of one maker's system. */
final class PartReader {
    private static final String NOT_LISTED = "not in the maker's table";

    /** Two digits for the columns and two for the rows. */
    private static final int SIZE_DIGITS = 4;

    private final String letters;
    private final List<Part> parts = new ArrayList<>();
    private final Traits traits = new Traits();
    private int position;

    PartReader(String letters, Data system) {
        this.letters = letters;
        for (Data field : system.list("fields", item -> item)) {
            if (!atEnd()) {
                read(field);
            }
        }
        giveUp("rest", "follows the maker's last field");
    }

    List<Part> parts() {
        return List.copyOf(parts);
    }

    Traits traits() {
        return traits;
    }

    private void read(Data field) {
        switch (field.find("kind").map(Data::text).orElse("code")) {
            case "size" -> readSize(field);
            case "series" -> readSeries(field);
            case "font" -> readFont(field);
            case "options" -> readOptions(field);
            default -> readCode(field);
        }
    }

    private void readSize(Data field) {
        String digits = peek(field);
        if (digits.length() != SIZE_DIGITS || traits.get(Traits.TYPE).isEmpty()) {
            giveUp("rest", "only the numbers of character displays are decoded");
            return;
        }
        int columns = Integer.parseInt(digits.substring(0, 2));
        int rows = Integer.parseInt(digits.substring(2));
        traits.put(Traits.SIZE, columns + "x" + rows);
        take(digits, field, columns + " characters, " + rows + (rows == 1 ? " line" : " lines"), true);
    }

    private void readSeries(Data field) {
        String series = peek(field);
        boolean understood = series.matches(field.text("pattern"));
        take(series, field, understood ? "series " + series : NOT_LISTED, understood);
        traits.put(Traits.SERIES, letters.substring(0, position));
    }

    private void readFont(Data field) {
        Part font = readCode(field);
        if (traits.get(Traits.FONT).isEmpty()) {
            traits.put(
                    Traits.UNSUPPORTED_FONT, font.understood() ? font.meaning() : "unknown font code " + font.text());
        }
    }

    /** After one unknown option, a letter may as well belong to it as be an option of its own. */
    private void readOptions(Data field) {
        while (!atEnd() && field.get("codes").find(peek(field)).isPresent()) {
            readCode(field);
        }
        giveUp(field.text("subject"), NOT_LISTED);
    }

    private Part readCode(Data field) {
        String code = peek(field);
        Optional<Data> entry = field.get("codes").find(code);
        entry.ifPresent(traits::putAll);
        return take(code, field, entry.map(known -> known.text("meaning")).orElse(NOT_LISTED), entry.isPresent());
    }

    /** What the field's pattern matches here, or else one character. */
    private String peek(Data field) {
        String rest = letters.substring(position);
        Matcher matcher = Pattern.compile(field.find("pattern").map(Data::text).orElse("."))
                .matcher(rest);
        return matcher.lookingAt() ? matcher.group() : Character.toString(rest.codePointAt(0));
    }

    private Part take(String text, Data field, String meaning, boolean understood) {
        Part part = new Part(text, field.text("subject"), meaning, understood);
        parts.add(part);
        position += text.length();
        return part;
    }

    private void giveUp(String subject, String reason) {
        if (!atEnd()) {
            parts.add(new Part(letters.substring(position), subject, reason, false));
            position = letters.length();
        }
    }

    private boolean atEnd() {
        return position == letters.length();
    }
}
