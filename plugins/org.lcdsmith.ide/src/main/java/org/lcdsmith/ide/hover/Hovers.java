package org.lcdsmith.ide.hover;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lcdsmith.compiler.diagnostic.Words;
import org.lcdsmith.dsl.analysis.Analysis;
import org.lcdsmith.ide.glass.Glass;
import org.lcdsmith.ide.navigation.Usage;
import org.lcdsmith.ide.outline.Placeables;
import org.lcdsmith.ide.slots.SlotUsage;
import org.lcdsmith.ide.source.Nodes;
import org.lcdsmith.ide.source.Span;
import org.lcdsmith.model.Placeable;
import org.lcdsmith.model.Screen;
import org.lcdsmith.model.Setting;

/** Explains glyphs, fields, screens, characters and hardware. */
public final class Hovers {
    private static final int MOST_SCREENS = 12;

    private Hovers() {}

    public static Optional<Hover> at(Analysis analysis, int offset) {
        return CharacterHovers.at(analysis, offset)
                .or(() -> Usage.at(analysis, offset).flatMap(usage -> named(analysis, usage, offset)))
                .or(() -> Nodes.at(analysis, offset, Setting.class)
                        .flatMap(setting -> HardwareHovers.of(analysis, setting)));
    }

    private static Optional<Hover> named(Analysis analysis, Usage usage, int offset) {
        Span span = usage.spans().stream()
                .filter(candidate -> candidate.touches(offset))
                .findFirst()
                .orElse(usage.name());
        String name = usage.name().in(analysis.text());
        if (usage.declaration() instanceof Screen) {
            return Glass.program(analysis)
                    .map(program ->
                            new Hover(span, "screen " + name, slots(SlotUsage.of(program, name)), Optional.empty()));
        }
        return Placeables.of(analysis).stream()
                .filter(entry ->
                        usage.declaration() instanceof Placeable && entry.name().equals(name))
                .findFirst()
                .map(entry -> placeable(analysis, usage, entry, span));
    }

    private static Hover placeable(Analysis analysis, Usage usage, Placeables.Entry entry, Span span) {
        List<String> lines = new ArrayList<>();
        entry.picture()
                .ifPresent(picture -> lines.add(picture.width() + "x" + picture.height() + " dots in "
                        + Words.count(picture.columns() * picture.cellRows(), "cell")));
        Glass.program(analysis)
                .flatMap(program -> program.field(entry.name()))
                .ifPresent(field -> lines.add(Words.count(field.width(), "cell") + " wide"
                        + (field.height() > 1 ? " and " + field.height() + " high" : "")));
        List<String> screens = usage.screens(analysis);
        List<String> listed = new ArrayList<>(screens.subList(0, Math.min(screens.size(), MOST_SCREENS)));
        if (screens.size() > MOST_SCREENS) {
            listed.add(screens.size() - MOST_SCREENS + " more");
        }
        lines.add(screens.isEmpty() ? "On no screen" : "Shown on " + Words.list(listed, "and"));
        String title =
                entry.picture().isPresent() ? "glyph " + entry.name() : "field " + entry.name() + ": " + entry.detail();
        return new Hover(span, title, List.copyOf(lines), entry.picture());
    }

    private static List<String> slots(SlotUsage usage) {
        return Stream.concat(
                        Stream.of(usage.summary() + " glyph slots"),
                        usage.slots().stream().map(slot -> "Slot " + slot.number() + ": " + slot.takenBy()))
                .toList();
    }
}
