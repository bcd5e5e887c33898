package org.lcdsmith.dsl.analysis;

import java.util.Optional;
import org.lcdsmith.compiler.diagnostic.Code;
import org.lcdsmith.dsl.syntax.Problem;

/** The size past which a design is refused before it is parsed. Below it, any design fits a heap of 256 MB. */
public final class Limits {
    public static final int MOST_BYTES = 4_000_000;

    /** 2,000 screens with 5,000 glyphs have about 300,000. */
    private static final int MOST_PIECES = 500_000;

    private static final int MOST_BLOCKS = 15_000;
    private static final int MOST_COMMAS = 50_000;

    private enum Piece {
        WORD,
        DOTS,
        SPACE,
        SIGN
    }

    private Limits() {}

    public static Problem tooManyBytes() {
        return tooLarge("the file is larger than 4 MB");
    }

    public static Optional<Problem> exceededBy(String text) {
        if (text.length() > MOST_BYTES) {
            return Optional.of(tooManyBytes());
        }
        if (count(text, '{') > MOST_BLOCKS) {
            return Optional.of(tooLarge("the design has more than 15,000 screens, glyphs and choices"));
        }
        if (count(text, ',') > MOST_COMMAS) {
            return Optional.of(tooLarge("the design has more than 50,000 commas"));
        }
        return pieces(text) > MOST_PIECES
                ? Optional.of(tooLarge("the design has more than 500,000 words, signs and spaces"))
                : Optional.empty();
    }

    private static int count(String text, char sign) {
        int count = 0;
        for (int index = text.indexOf(sign); index >= 0; index = text.indexOf(sign, index + 1)) {
            count++;
        }
        return count;
    }

    /** At least the number of tokens, which is what memory grows with, and far cheaper to count. */
    private static int pieces(String text) {
        int pieces = 0;
        Piece previous = Piece.SIGN;
        for (int index = 0; index < text.length(); index++) {
            Piece piece = pieceOf(text.charAt(index));
            pieces += piece == Piece.SIGN || piece != previous ? 1 : 0;
            previous = piece;
        }
        return pieces;
    }

    private static Piece pieceOf(char character) {
        return switch (character) {
            case '.', '#' -> Piece.DOTS;
            case ' ', '\t', '\r', '\n' -> Piece.SPACE;
            default -> character < 0x80 && Character.isLetterOrDigit(character) ? Piece.WORD : Piece.SIGN;
        };
    }

    private static Problem tooLarge(String message) {
        return new Problem(
                Code.TOO_LARGE, 0, 0, message, "Check that this is a design. If so, split it into several.", "");
    }
}
