package org.lcdsmith.ide.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.lcdsmith.compiler.text.Alphabet;
import org.lcdsmith.dsl.analysis.Analysis;
import org.lcdsmith.dsl.syntax.LiteralText;
import org.lcdsmith.model.LcdPackage.Literals;

/**
 * One character of a string as the compiler sees it.
 *
 * @param span how it is written, which may be with escapes, or as a letter and its accents
 */
public record Letter(int codePoint, Span span) {
    private static final Pattern WRITTEN = Pattern.compile("(?:\\\\u\\p{XDigit}{4})|\\\\[\"\\\\]|[^\"\\\\]");

    /** The character after a caret, in a string that is shown on the glass. */
    public static Optional<Letter> at(Analysis analysis, int offset) {
        return Nodes.at(analysis, offset, EObject.class).stream()
                .flatMap(element -> shownBy(analysis, element).stream())
                .filter(letter -> letter.span.offset() <= offset && offset < letter.span.end())
                .findFirst();
    }

    /** The characters of a string item, a sample or a `chars` option. Other elements show none. */
    public static List<Letter> shownBy(Analysis analysis, EObject element) {
        return Stream.of(Literals.TEXT_ITEM__TEXT, Literals.SAMPLE_OPTION__TEXT, Literals.CHARS_OPTION__CHARACTERS)
                .filter(feature -> feature.getEContainingClass() == element.eClass())
                .flatMap(feature -> Nodes.span(element, feature).stream())
                .flatMap(string -> in(analysis.text(), string).stream())
                .toList();
    }

    /** The characters of a string's token, as far as they can be read. */
    public static List<Letter> in(String text, Span string) {
        List<Letter> letters = new ArrayList<>();
        Matcher written = WRITTEN.matcher(text);
        StringBuilder cluster = new StringBuilder();
        int start = string.offset() + 1;
        int end = start;
        while (end < string.end() && written.region(end, string.end()).lookingAt()) {
            String unit = LiteralText.unquote('"' + written.group() + '"');
            if (!continues(unit.codePointAt(0))) {
                add(letters, cluster, Span.between(start, end));
                start = end;
            }
            cluster.append(unit);
            end = written.end();
        }
        add(letters, cluster, Span.between(start, end));
        return letters;
    }

    private static boolean continues(int codePoint) {
        return Character.getType(codePoint) == Character.NON_SPACING_MARK
                || Character.isBmpCodePoint(codePoint) && Character.isLowSurrogate((char) codePoint);
    }

    private static void add(List<Letter> letters, StringBuilder cluster, Span span) {
        IntStream.of(Alphabet.characters(cluster.toString()))
                .forEach(codePoint -> letters.add(new Letter(codePoint, span)));
        cluster.setLength(0);
    }

    /** The name of a glyph for it. */
    public String quoted() {
        return LiteralText.quote(Character.toString(codePoint));
    }
}
