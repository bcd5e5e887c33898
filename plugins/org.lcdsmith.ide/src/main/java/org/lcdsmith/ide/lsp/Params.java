package org.lcdsmith.ide.lsp;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.lsp4j.Position;

/** The parameters of the custom requests, as docs/language-server.md describes them. A client may leave out any. */
final class Params {
    private Params() {}

    record Design(@Nullable String uri) {}

    record Preview(
            @Nullable String uri,
            @Nullable String screen,
            @Nullable String glyph,
            @Nullable Position caret,
            boolean follow,
            @Nullable Map<String, @Nullable String> values,
            @Nullable Stroke stroke,
            int width,
            int height,
            int advanceMillis) {
        Map<String, String> triedValues() {
            Map<String, String> tried = new HashMap<>();
            Map<String, @Nullable String> given = values;
            if (given != null) {
                given.forEach((field, value) -> tried.put(field, Errors.required(value, "value")));
            }
            return tried;
        }
    }

    record Dot(int x, int y) {}

    record Stroke(@Nullable List<Dot> dots, boolean lit) {}

    record GlyphGesture(
            @Nullable String uri,
            int version,
            @Nullable String glyph,
            @Nullable String action,
            @Nullable Stroke stroke,
            int x,
            int y,
            @Nullable String text) {}

    record ScreenGesture(
            @Nullable String uri,
            int version,
            @Nullable String screen,
            @Nullable String action,
            int item,
            int row,
            int column,
            @Nullable String text) {}

    record Import(
            @Nullable String uri,
            @Nullable String text,
            @Nullable String file) {}

    record NewDesign(
            @Nullable String fileName,
            @Nullable String module,
            @Nullable String bus,
            @Nullable String target) {}
}
