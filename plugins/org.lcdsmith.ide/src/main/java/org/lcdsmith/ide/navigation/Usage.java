package org.lcdsmith.ide.navigation;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.lcdsmith.compiler.text.Alphabet;
import org.lcdsmith.dsl.analysis.Analysis;
import org.lcdsmith.ide.source.Letter;
import org.lcdsmith.ide.source.Nodes;
import org.lcdsmith.ide.source.Span;
import org.lcdsmith.model.Choice;
import org.lcdsmith.model.ChoiceField;
import org.lcdsmith.model.Field;
import org.lcdsmith.model.Glyph;
import org.lcdsmith.model.Item;
import org.lcdsmith.model.LcdPackage.Literals;
import org.lcdsmith.model.Placeable;
import org.lcdsmith.model.ReferenceItem;
import org.lcdsmith.model.SampleOption;
import org.lcdsmith.model.Screen;

/**
 * Something that has a name, and the places that use it. Names are compared as text and never resolved, because
 * resolving changes a model that other threads are reading.
 *
 * @param name where it is declared
 */
public record Usage(EObject declaration, Span name, List<Use> uses) {
    /** @param element an item or an option */
    public record Use(EObject element, Span span) {}

    /** What is declared or used at a caret. A character of a string is a use of the design's glyph for it. */
    public static Optional<Usage> at(Analysis analysis, int offset) {
        return declarationAt(analysis, offset).flatMap(declaration -> of(analysis, declaration));
    }

    public static Optional<Usage> of(Analysis analysis, EObject declaration) {
        return Nodes.name(declaration).map(name -> new Usage(declaration, name, uses(analysis, declaration, name)));
    }

    /** The declaration first. */
    public List<Span> spans() {
        return Stream.concat(Stream.of(name), uses.stream().map(Use::span)).toList();
    }

    /** The names of the screens that show it, themselves or through a field, in the order of the text. */
    public List<String> screens(Analysis analysis) {
        Set<String> fields = uses.stream()
                .flatMap(use -> Nodes.around(use.element(), Field.class).stream())
                .map(Field::getName)
                .collect(Collectors.toSet());
        Set<EObject> elements = uses.stream().map(Use::element).collect(Collectors.toSet());
        return Nodes.all(analysis, Item.class).stream()
                .filter(item ->
                        elements.contains(item) || item instanceof ReferenceItem && fields.contains(Nodes.text(item)))
                .flatMap(item -> Nodes.around(item, Screen.class).stream())
                .map(Screen::getName)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
    }

    private static Optional<? extends EObject> declarationAt(Analysis analysis, int offset) {
        Optional<ReferenceItem> reference = Nodes.at(analysis, offset, ReferenceItem.class);
        if (reference.isPresent()) {
            String name = Nodes.text(reference.get());
            return Nodes.declared(analysis, Placeable.class).stream()
                    .filter(placeable -> name.equals(placeable.getName()))
                    .findFirst();
        }
        Optional<Letter> letter = Letter.at(analysis, offset);
        if (letter.isPresent() && Nodes.at(analysis, offset, Glyph.class).isEmpty()) {
            return Nodes.declared(analysis, Glyph.class).stream()
                    .filter(glyph -> draws(glyph, letter.get()))
                    .findFirst();
        }
        Optional<SampleOption> sample =
                Nodes.at(analysis, offset, SampleOption.class).filter(option -> option.getChoice() != null);
        if (sample.isPresent() && sample.get().eContainer() instanceof ChoiceField field) {
            return field.getChoices().stream()
                    .filter(choice -> sample.get().getChoice().equals(choice.getName()))
                    .findFirst();
        }
        return Nodes.at(analysis, offset, EObject.class).stream()
                .flatMap(element ->
                        Stream.concat(Stream.of(element), Nodes.at(analysis, offset - 1, EObject.class).stream()))
                .filter(element ->
                        Nodes.name(element).filter(name -> name.touches(offset)).isPresent())
                .findFirst();
    }

    private static List<Use> uses(Analysis analysis, EObject declaration, Span name) {
        String written = name.in(analysis.text());
        if (declaration instanceof Glyph glyph && glyph.getCharacter() != null) {
            return Nodes.all(analysis, EObject.class).stream()
                    .flatMap(element -> Letter.shownBy(analysis, element).stream()
                            .filter(letter -> draws(glyph, letter))
                            .map(letter -> new Use(element, letter.span())))
                    .toList();
        }
        if (declaration instanceof Choice && declaration.eContainer() instanceof Field field) {
            return field.getOptions().stream()
                    .filter(option -> option instanceof SampleOption sample && written.equals(sample.getChoice()))
                    .flatMap(option ->
                            Nodes.span(option, Literals.SAMPLE_OPTION__CHOICE)
                                    .map(span -> new Use(option, span))
                                    .stream())
                    .toList();
        }
        // Of two declarations with one name, items mean the first.
        boolean meant = Nodes.declared(analysis, Placeable.class).stream()
                .filter(placeable -> written.equals(placeable.getName()))
                .findFirst()
                .filter(declaration::equals)
                .isPresent();
        return Nodes.all(analysis, ReferenceItem.class).stream()
                .filter(item -> meant && written.equals(Nodes.text(item)))
                .map(item -> new Use(item, Nodes.span(item)))
                .toList();
    }

    private static boolean draws(Glyph glyph, Letter letter) {
        return glyph.getCharacter() != null
                && Arrays.equals(Alphabet.characters(glyph.getCharacter()), new int[] {letter.codePoint()});
    }
}
