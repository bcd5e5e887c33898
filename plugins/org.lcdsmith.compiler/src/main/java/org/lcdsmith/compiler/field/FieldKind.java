package org.lcdsmith.compiler.field;

import java.util.List;
import java.util.Locale;
import org.lcdsmith.model.Field;

/** The kinds of field, and the options that each takes. */
public enum FieldKind {
    NUMBER("left", "zeros", "sign", "hex", "big", "sample"),
    TEXT("left", "right", "center", "chars", "ascii", "window", "sample"),
    CHOICE("sample"),
    BAR("width", "sample");

    private final List<String> options;

    FieldKind(String... options) {
        this.options = List.of(options);
    }

    static FieldKind of(Field field) {
        return valueOf(field.eClass().getName().replace("Field", "").toUpperCase(Locale.ROOT));
    }

    public String keyword() {
        return name().toLowerCase(Locale.ROOT);
    }

    public List<String> options() {
        return options;
    }
}
