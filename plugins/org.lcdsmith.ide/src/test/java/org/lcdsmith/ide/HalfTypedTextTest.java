package org.lcdsmith.ide;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lcdsmith.dsl.analysis.Analysis;
import org.lcdsmith.dsl.syntax.Token;
import org.lcdsmith.ide.caret.Caret;
import org.lcdsmith.ide.completion.Completions;
import org.lcdsmith.ide.edit.Edit;
import org.lcdsmith.ide.fix.QuickFixes;
import org.lcdsmith.ide.format.DesignFormatter;
import org.lcdsmith.ide.glass.Glass;
import org.lcdsmith.ide.glyph.NewGlyphs;
import org.lcdsmith.ide.glyph.StarterIcons;
import org.lcdsmith.ide.highlight.Highlighter;
import org.lcdsmith.ide.hover.Hovers;
import org.lcdsmith.ide.navigation.Navigation;
import org.lcdsmith.ide.outline.Folding;
import org.lcdsmith.ide.outline.Outline;
import org.lcdsmith.ide.source.Language;
import org.lcdsmith.ide.source.Span;

/** Half-typed text is the normal case, so every service must give sound spans and edits for it. */
class HalfTypedTextTest {
    @Test
    void everyServiceSurvivesEveryPrefixOfEveryExample() throws IOException {
        for (String example : Texts.examples()) {
            IntStream.rangeClosed(0, example.length())
                    .parallel()
                    .forEach(end -> exercise(example.substring(0, end), end));
        }
    }

    @Test
    void everyServiceSurvivesTokensTakenOutAndPutIn() throws IOException {
        Random random = new Random(6);
        for (String example : Texts.examples()) {
            List<Token> tokens = Language.tokens(example).stream()
                    .filter(token -> !token.isHidden())
                    .toList();
            for (int round = 0; round < 50; round++) {
                Token token = tokens.get(random.nextInt(tokens.size()));
                String other = round % 3 == 0
                        ? ""
                        : tokens.get(random.nextInt(tokens.size())).text();
                exercise(
                        example.substring(0, token.offset()) + other + example.substring(token.end()),
                        token.offset() + random.nextInt(other.length() + 1));
            }
        }
    }

    private static void exercise(String text, int caret) {
        try {
            Analysis analysis = Language.analyse(text);
            List<Span> spans = new ArrayList<>(Navigation.references(analysis, caret));
            Highlighter.highlight(text)
                    .forEach(highlight -> spans.add(new Span(highlight.offset(), highlight.length())));
            Completions.at(analysis, caret).forEach(proposal -> spans.add(proposal.replaces()));
            Hovers.at(analysis, Math.max(0, caret - 1)).ifPresent(hover -> spans.add(hover.span()));
            Folding.of(text).forEach(fold -> spans.add(fold.span()));
            Outline.of(analysis).forEach(entry -> addSpans(entry, spans));
            Navigation.nameAt(analysis, caret).ifPresent(spans::add);
            Caret place = Caret.at(analysis, caret);
            place.screen()
                    .flatMap(screen -> Glass.of(analysis, screen))
                    .ifPresent(glass -> assertTrue(
                            glass.marks().isEmpty() || analysis.program().isEmpty()));
            for (Span span : spans) {
                assertTrue(span.offset() >= 0 && span.length() >= 0 && span.end() <= text.length(), span.toString());
            }
            List<Edit> edits = new ArrayList<>(List.of(
                    DesignFormatter.format(analysis),
                    NewGlyphs.declare(text, StarterIcons.all().subList(0, 1))));
            place.glyph()
                    .ifPresent(drawing -> edits.add(
                            drawing.redraw("Resize", drawing.bitmap().inverted().resized(2, 2))));
            analysis.problems().forEach(problem -> edits.addAll(QuickFixes.of(analysis, problem)));
            for (Edit edit : edits) {
                String result = edit.result();
                edit.selection().ifPresent(selection -> assertTrue(selection.end() <= result.length(), edit.label()));
            }
        } catch (RuntimeException e) {
            throw new AssertionError("At " + caret + " of:\n" + text, e);
        }
    }

    private static void addSpans(Outline.Entry entry, List<Span> spans) {
        assertTrue(
                entry.whole().touches(entry.label().offset())
                        && entry.whole().touches(entry.label().end()),
                entry.name());
        spans.add(entry.whole());
        entry.children().forEach(child -> addSpans(child, spans));
    }
}
