package org.lcdsmith.ide.caret;

import java.util.List;
import java.util.Optional;
import org.lcdsmith.dsl.analysis.Analysis;
import org.lcdsmith.ide.glyph.Drawing;
import org.lcdsmith.ide.glyph.Drawings;
import org.lcdsmith.ide.navigation.Navigation;
import org.lcdsmith.ide.navigation.Usage;
import org.lcdsmith.ide.source.Nodes;
import org.lcdsmith.model.Placeable;
import org.lcdsmith.model.Screen;

/**
 * What to show for a caret. Where a part is empty, a view keeps what it has.
 *
 * @param screens the screen around the caret, or else those that show the glyph or field there
 * @param glyph the glyph that is declared or used at the caret
 */
public record Caret(List<String> screens, Optional<Drawing> glyph) {
    public static Caret at(Analysis analysis, int offset) {
        String text = analysis.text();
        List<String> screens = Nodes.at(analysis, offset, Screen.class)
                .filter(screen -> screen.getName() != null)
                .map(screen -> List.of(screen.getName()))
                .or(() -> Nodes.at(analysis, offset, Placeable.class)
                        .flatMap(placeable -> Usage.of(analysis, placeable))
                        .map(usage -> usage.screens(analysis)))
                .orElse(List.of());
        return new Caret(
                screens,
                Drawings.at(text, offset)
                        .or(() -> Navigation.definition(analysis, offset)
                                .flatMap(name -> Drawings.at(text, name.offset()))));
    }

    public Optional<String> screen() {
        return screens.stream().findFirst();
    }

    /** As {@link #screen()}, but it stays with the screen that is shown if that will do. */
    public Optional<String> screen(String shown) {
        return screens.contains(shown) ? Optional.of(shown) : screen();
    }
}
