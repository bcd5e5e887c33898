package org.lcdsmith.ide.navigation;

import java.util.List;
import java.util.Optional;
import org.lcdsmith.dsl.analysis.Analysis;
import org.lcdsmith.ide.source.Language;
import org.lcdsmith.ide.source.Span;

/** Where the name at a caret is declared and used. */
public final class Navigation {
    private Navigation() {}

    public static Optional<Span> definition(Analysis analysis, int offset) {
        return Usage.at(analysis, offset).map(Usage::name);
    }

    /** The declaration comes first. */
    public static List<Span> references(Analysis analysis, int offset) {
        return Usage.at(analysis, offset).map(Usage::spans).orElse(List.of());
    }

    /** The name at a caret, if it can be renamed. */
    public static Optional<Span> nameAt(Analysis analysis, int offset) {
        return Usage.at(analysis, offset)
                .filter(usage -> Language.isName(usage.name().in(analysis.text())))
                .stream()
                .flatMap(usage -> usage.spans().stream())
                .filter(span -> span.touches(offset))
                .findFirst();
    }
}
