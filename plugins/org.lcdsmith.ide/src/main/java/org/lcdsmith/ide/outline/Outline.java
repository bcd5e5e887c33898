package org.lcdsmith.ide.outline;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.lcdsmith.dsl.analysis.Analysis;
import org.lcdsmith.ide.glyph.Bitmap;
import org.lcdsmith.ide.source.Nodes;
import org.lcdsmith.ide.source.Span;
import org.lcdsmith.model.Choice;
import org.lcdsmith.model.Cursor;
import org.lcdsmith.model.Declaration;
import org.lcdsmith.model.Generation;
import org.lcdsmith.model.Glyph;
import org.lcdsmith.model.Placeable;
import org.lcdsmith.model.Placement;
import org.lcdsmith.model.Screen;

/** The declarations of a design as a tree, in the order of the text. */
public final class Outline {
    public enum Kind {
        DESIGN,
        SETTING,
        OUTPUT,
        GLYPH,
        FIELD,
        CHOICE,
        SCREEN,
        ROW,
        CURSOR
    }

    /** @param label the part of the whole to select */
    public record Entry(
            String name,
            String detail,
            Kind kind,
            Span whole,
            Span label,
            Optional<Bitmap> picture,
            List<Entry> children) {}

    private final String text;
    private final Map<String, Placeables.Entry> placeables = new HashMap<>();

    private Outline(Analysis analysis) {
        text = analysis.text();
        Placeables.of(analysis).forEach(entry -> placeables.put(entry.name(), entry));
    }

    /** The design's name comes first, with its declarations beside it. What has no name yet is left out. */
    public static List<Entry> of(Analysis analysis) {
        Outline outline = new Outline(analysis);
        Stream<Entry> title = analysis
                .design()
                .flatMap(Nodes::name)
                .map(name -> new Entry(
                        name.in(analysis.text()), "design", Kind.DESIGN, name, name, Optional.empty(), List.of()))
                .stream();
        return Stream.concat(title, analysis.design().stream().flatMap(design -> outline.children(design).stream()))
                .toList();
    }

    private List<Entry> children(EObject parent) {
        return parent.eContents().stream()
                .flatMap(child -> entry(child).stream())
                .filter(entry -> !entry.name().isBlank())
                .sorted(Comparator.comparingInt(entry -> entry.whole().offset()))
                .toList();
    }

    private Optional<Entry> entry(EObject element) {
        if (element instanceof Placeable) {
            return Nodes.name(element).map(name -> placeable(element, name));
        }
        if (element instanceof Screen) {
            return Nodes.name(element)
                    .map(name -> new Entry(
                            name.in(text),
                            "screen",
                            Kind.SCREEN,
                            Nodes.span(element),
                            name,
                            Optional.empty(),
                            children(element)));
        }
        if (element instanceof Placement || element instanceof Choice) {
            return Optional.of(line(element, element instanceof Choice ? Kind.CHOICE : Kind.ROW, ":"));
        }
        if (element instanceof Declaration) {
            return Optional.of(line(element, element instanceof Generation ? Kind.OUTPUT : Kind.SETTING, " "));
        }
        return element instanceof Cursor ? Optional.of(line(element, Kind.CURSOR, " ")) : Optional.empty();
    }

    private Entry placeable(EObject element, Span name) {
        Placeables.Entry known = placeables.getOrDefault(name.in(text), new Placeables.Entry("", "", Optional.empty()));
        return new Entry(
                name.in(text),
                known.detail(),
                element instanceof Glyph ? Kind.GLYPH : Kind.FIELD,
                Nodes.span(element),
                name,
                known.picture(),
                children(element));
    }

    private static Entry line(EObject element, Kind kind, String endOfName) {
        String[] parts = Nodes.text(element).split(endOfName, 2);
        Span whole = Nodes.span(element);
        return new Entry(
                parts[0].strip(),
                parts.length > 1 ? parts[1].strip() : "",
                kind,
                whole,
                whole,
                Optional.empty(),
                List.of());
    }
}
