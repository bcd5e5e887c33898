package org.lcdsmith.generator.c;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.lcdsmith.compiler.program.CharacterEntry;
import org.lcdsmith.compiler.program.FieldPlan;
import org.lcdsmith.compiler.program.Program;
import org.lcdsmith.compiler.program.Symbol;
import org.lcdsmith.generator.source.Syntax;
import org.lcdsmith.generator.source.Values;
import org.lcdsmith.runtime.LcdAlphabet;

/** The values for the text template, which leaves out whatever the design's text fields do not need. */
final class TextValues {
    private TextValues() {}

    static Values of(Program program, FieldValues fields) {
        List<FieldPlan.Text> texts = program.fields(FieldPlan.Text.class);
        List<CharacterEntry> characters = texts.stream()
                .map(program::charactersFor)
                .max(Comparator.comparingInt(List::size))
                .orElse(List.of());
        boolean anyMark = characters.stream().anyMatch(entry -> entry.symbols().size() > 1);
        boolean anyUnicode = texts.stream().anyMatch(text -> !text.asciiOnly());
        List<Values> reserved = new ArrayList<>();
        for (FieldPlan.Text text : texts) {
            text.reserved()
                    .forEach(entry -> reserved.add(Values.of("codePoint", codePoint(entry))
                            .with("field", fields.firstValue(program.fields().indexOf(text)))
                            .with(
                                    "symbol",
                                    Syntax.C.joined(
                                            entry.symbols(), program.display().rom()))
                            .with(
                                    "label",
                                    Syntax.C.comment(
                                            '"' + Character.toString(entry.codePoint()) + "\" in " + text.name()))));
        }
        return Values.of("anyText", !texts.isEmpty())
                .with("anyUnicode", anyUnicode)
                .with("mixedText", anyUnicode && texts.stream().anyMatch(FieldPlan.Text::asciiOnly))
                .with("anyCharacters", !characters.isEmpty())
                .with(
                        "characters",
                        Syntax.wrapped(characters.stream()
                                .map(entry -> character(entry, anyMark))
                                .toList()))
                .with("anyMark", anyMark)
                .with("anyReserved", !reserved.isEmpty())
                .with("reserved", reserved)
                .with(
                        "anyHebrew",
                        Stream.concat(characters.stream(), texts.stream().flatMap(text -> text.reserved().stream()))
                                .anyMatch(entry -> LcdAlphabet.isHebrew(entry.codePoint())));
    }

    private static String character(CharacterEntry entry, boolean withMark) {
        List<Symbol> symbols = entry.symbols();
        String mark = symbols.size() > 1 ? ", " + Syntax.hex(symbols.get(1).value()) : withMark ? ", 0" : "";
        return "{ " + codePoint(entry) + ", " + Syntax.hex(symbols.get(0).value()) + mark + " }";
    }

    private static String codePoint(CharacterEntry entry) {
        return String.format(Locale.ROOT, "0x%04X", entry.codePoint());
    }
}
