package org.lcdsmith.ide.fix;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.lcdsmith.compiler.program.Shape;
import org.lcdsmith.dsl.analysis.Analysis;
import org.lcdsmith.dsl.syntax.LiteralText;
import org.lcdsmith.dsl.syntax.Problem;
import org.lcdsmith.ide.characters.Lettering;
import org.lcdsmith.ide.edit.Edit;
import org.lcdsmith.ide.edit.Replacement;
import org.lcdsmith.ide.edit.Spacing;
import org.lcdsmith.ide.glass.Glass;
import org.lcdsmith.ide.glyph.Bitmap;
import org.lcdsmith.ide.glyph.Drawing;
import org.lcdsmith.ide.glyph.Drawings;
import org.lcdsmith.ide.glyph.NamedGlyph;
import org.lcdsmith.ide.glyph.NewGlyphs;
import org.lcdsmith.ide.glyph.StarterIcons;
import org.lcdsmith.ide.source.Letter;
import org.lcdsmith.ide.source.Nodes;
import org.lcdsmith.ide.source.Span;
import org.lcdsmith.ide.source.Statement;
import org.lcdsmith.model.Declaration;
import org.lcdsmith.model.Screen;

/** The edits that would mend a problem, the likeliest first. */
public final class QuickFixes {
    private QuickFixes() {}

    /** @param problem one of the analysis's own */
    public static List<Edit> of(Analysis analysis, Problem problem) {
        String text = analysis.text();
        Span span = new Span(problem.offset(), problem.length());
        List<Edit> fixes = new ArrayList<>();
        if (!problem.suggestion().isEmpty()) {
            fixes.add(Edit.of(
                    "Change to " + problem.suggestion(), text, List.of(Replacement.of(span, problem.suggestion()))));
        }
        if (problem.code().isMisplacement()) {
            Glass.at(analysis, span.offset())
                    .ifPresent(glass -> fixes.addAll(new PlacementFixes(analysis, glass).of(problem)));
        }
        fixes.addAll(
                switch (problem.code()) {
                    case UNKNOWN_NAME -> forUnknownName(analysis, span);
                    case MISSING_CHARACTER -> glyphsForCharacters(analysis, span);
                    case RAGGED_GLYPH, GLYPH_SIZE ->
                        Drawings.at(text, span.offset()).map(QuickFixes::toWholeCells).stream()
                                .toList();
                    case MISSING_MODULE -> List.of(addAfter("Add a module", text, span.end(), "module 16x2", "16x2"));
                    case UNUSED_GLYPH, UNUSED_FIELD, DUPLICATE_SETTING ->
                        Nodes.at(analysis, span.offset(), Declaration.class)
                                .map(declaration -> remove(text, declaration))
                                .stream()
                                .toList();
                    default -> List.<Edit>of();
                });
        return fixes.stream().filter(fix -> !fix.isEmpty()).toList();
    }

    private static List<Edit> forUnknownName(Analysis analysis, Span span) {
        String text = analysis.text();
        String name = span.in(text);
        List<Edit> fixes = new ArrayList<>();
        fixes.add(NewGlyphs.declare(text, List.of(new NamedGlyph(name, Bitmap.blank(Shape.WIDTH, Bitmap.CELL_HEIGHT))))
                .labelled("Create glyph " + name));
        StarterIcons.all().stream()
                .filter(icon -> icon.name().equals(name))
                .forEach(icon ->
                        fixes.add(0, NewGlyphs.declare(text, List.of(icon)).labelled("Add the starter icon " + name)));
        if (Nodes.at(analysis, span.offset(), Screen.class).isPresent()) {
            int after = Statement.in(text).stream()
                    .takeWhile(statement -> !statement.is("screen"))
                    .mapToInt(statement -> statement.span().end())
                    .max()
                    .orElse(0);
            fixes.add(addAfter(
                    "Create field " + name,
                    text,
                    after,
                    "field " + name + ": number 0 to 9, sample 0",
                    "number 0 to 9"));
        }
        fixes.add(Edit.of(
                "Show it as the text " + LiteralText.quote(name),
                text,
                List.of(Replacement.of(span, LiteralText.quote(name)))));
        return fixes;
    }

    /** A letter with an accent starts from the plain letter. */
    private static List<Edit> glyphsForCharacters(Analysis analysis, Span span) {
        Lettering lettering = Lettering.of(analysis).orElseThrow();
        Map<String, NamedGlyph> glyphs = new LinkedHashMap<>();
        for (Letter letter : Nodes.at(analysis, span.offset(), EObject.class)
                .map(element -> Letter.shownBy(analysis, element))
                .orElse(List.of())) {
            if (letter.span().end() > span.offset()
                    && letter.span().offset() < span.end()
                    && lettering.cells(letter.codePoint()).isEmpty()) {
                int plain = Normalizer.normalize(Character.toString(letter.codePoint()), Normalizer.Form.NFD)
                        .codePointAt(0);
                Bitmap start = lettering
                        .picture(plain)
                        .orElse(Bitmap.blank(Shape.WIDTH, lettering.display().cellHeight()));
                glyphs.putIfAbsent(letter.quoted(), new NamedGlyph(letter.quoted(), start));
            }
        }
        return glyphs.values().stream()
                .map(glyph ->
                        NewGlyphs.declare(analysis.text(), List.of(glyph)).labelled("Add a glyph for " + glyph.name()))
                .toList();
    }

    /** Adds blank dots, and takes away only blank ones. */
    private static Edit toWholeCells(Drawing drawing) {
        Bitmap dots = drawing.bitmap();
        int width = dots.rows().stream()
                .mapToInt(row -> row.lastIndexOf('#') + 1)
                .max()
                .orElse(0);
        int height = IntStream.range(0, dots.height())
                        .filter(row -> dots.rows().get(row).contains("#"))
                        .max()
                        .orElse(0)
                + 1;
        return drawing.redraw(
                "Fill up to whole cells",
                Bitmap.of(
                        wholeCells(width, dots.width(), Shape.WIDTH),
                        wholeCells(height, dots.height(), Bitmap.CELL_HEIGHT),
                        dots::get));
    }

    private static int wholeCells(int lit, int drawn, int cell) {
        return Math.max(Math.max(1, drawn / cell), (lit + cell - 1) / cell) * cell;
    }

    private static Edit addAfter(String label, String text, int offset, String line, String selected) {
        Replacement addition = new Spacing(text).paragraphAfter(offset, line);
        return Edit.of(label, text, List.of(addition)).selecting(addition, selected);
    }

    private static Edit remove(String text, Declaration declaration) {
        return Edit.of(
                "Remove " + Nodes.name(declaration).map(name -> name.in(text)).orElse("this setting"),
                text,
                List.of(new Spacing(text).removal(Nodes.span(declaration))));
    }
}
