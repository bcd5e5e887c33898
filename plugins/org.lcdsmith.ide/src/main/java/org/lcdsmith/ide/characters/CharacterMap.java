package org.lcdsmith.ide.characters;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lcdsmith.compiler.diagnostic.Words;
import org.lcdsmith.compiler.text.Alphabet;
import org.lcdsmith.dsl.syntax.LiteralText;
import org.lcdsmith.dsl.syntax.Token;
import org.lcdsmith.hardware.DisplaySpec;
import org.lcdsmith.hardware.Rom;
import org.lcdsmith.ide.edit.Edit;
import org.lcdsmith.ide.edit.Replacement;
import org.lcdsmith.ide.source.Language;
import org.lcdsmith.ide.source.Span;

/** The cells of a module's ROM, to look through and insert. */
public final class CharacterMap {
    private static final String LABEL = "Insert character";
    private static final int FIRST_CODE = 0x10;
    private static final int LAST_CODE = 0xFF;

    private CharacterMap() {}

    /** In order of code. Of the blank cells, it has only the space. */
    public static List<RomCharacter> of(DisplaySpec display) {
        return IntStream.rangeClosed(FIRST_CODE, LAST_CODE)
                .mapToObj(code -> RomCharacter.of(display, code))
                .filter(cell -> cell.code() == ' ' || !cell.bitmap().isBlank())
                .toList();
    }

    /** @param query a character, a code such as 0xDF, a code point such as U+00B0, or words of a name */
    public static List<RomCharacter> search(DisplaySpec display, String query) {
        String wanted = query.strip();
        Rom rom = display.rom();
        int[] typed = Alphabet.characters(wanted);
        List<String> words = List.of(wanted.toLowerCase(Locale.ROOT).split("\\s+"));
        Set<Integer> codes = IntStream.of(rom.characters())
                .filter(codePoint -> typed.length == 1
                        ? typed[0] == codePoint
                        : Words.unicode(codePoint).equalsIgnoreCase(wanted)
                                || words.stream().allMatch(RomCharacter.nameOf(codePoint)::contains))
                .mapToObj(codePoint -> rom.codeFor(codePoint).orElseThrow())
                .collect(Collectors.toSet());
        return of(display).stream()
                .filter(cell -> wanted.isEmpty()
                        || codes.contains(cell.code())
                        || cell.hex().equalsIgnoreCase(wanted))
                .toList();
    }

    /** In a string, the character itself; elsewhere, an item. Leaves the caret after it. */
    public static Edit insert(String text, Span selection, RomCharacter character) {
        List<Token> tokens = Language.tokens(text);
        Optional<Token> string = tokens.stream()
                .filter(token -> token.kind() == Token.Kind.STRING
                        && token.offset() < selection.offset()
                        && selection.end() < token.end())
                .findFirst();
        String item = character.text().isEmpty() ? character.hex() : LiteralText.quote(character.text());
        Replacement replacement;
        if (string.isEmpty()) {
            replacement = Replacement.of(selection, followsItem(tokens, selection.offset()) ? ", " + item : item);
        } else if (!character.text().isEmpty()) {
            replacement = Replacement.of(selection, item.substring(1, item.length() - 1));
        } else if (selection.end() == string.get().end() - 1) {
            replacement = new Replacement(selection.offset(), selection.length() + 1, "\", " + item);
        } else {
            replacement = Replacement.of(selection, "\", " + item + ", \"");
        }
        return new Edit(
                LABEL,
                text,
                List.of(replacement),
                Optional.of(new Span(replacement.offset() + replacement.text().length(), 0)));
    }

    private static boolean followsItem(List<Token> tokens, int offset) {
        List<String> before = tokens.stream()
                .filter(token -> !token.isHidden() && token.end() <= offset)
                .map(Token::text)
                .toList();
        return before.size() >= 2
                && List.of(":", ",").contains(before.get(before.size() - 2))
                && !List.of("sample", "chars").contains(before.get(before.size() - 1));
    }
}
