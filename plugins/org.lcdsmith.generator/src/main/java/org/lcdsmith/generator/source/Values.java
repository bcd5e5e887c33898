package org.lcdsmith.generator.source;

import java.util.LinkedHashMap;
import java.util.List;

/** What a template is filled with. A section is left out for false and for an empty list. */
public final class Values extends LinkedHashMap<String, Object> {
    private static final long serialVersionUID = 1;

    public static Values of(String key, Object value) {
        return new Values().with(key, value);
    }

    public Values with(String key, Object value) {
        put(key, value);
        return this;
    }

    public Values with(Values more) {
        putAll(more);
        return this;
    }

    /** A section that is shown once, with this text as {@code {{.}}}, unless the text is empty. */
    public Values withOptional(String key, String text) {
        return with(key, text.isEmpty() ? List.of() : List.of(text));
    }
}
