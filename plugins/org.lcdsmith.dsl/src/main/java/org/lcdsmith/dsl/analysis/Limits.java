package org.lcdsmith.dsl.analysis;

import com.google.inject.Inject;
import java.util.Optional;
import org.lcdsmith.compiler.diagnostic.Code;
import org.lcdsmith.dsl.syntax.Problem;
import org.lcdsmith.dsl.syntax.Tokenizer;

/** The size past which a design is refused before it is parsed. Below it, any design fits a heap of 256 MB. */
public final class Limits {
    public static final int MOST_BYTES = 4_000_000;

    /** Spaces count too. 2,000 screens with 5,000 glyphs are about half of this. */
    private static final int MOST_TOKENS = 400_000;

    private final Tokenizer tokenizer;

    @Inject
    public Limits(Tokenizer tokenizer) {
        this.tokenizer = tokenizer;
    }

    public static Problem tooManyBytes() {
        return tooLarge("the file is larger than 4 MB");
    }

    Optional<Problem> exceededBy(String text) {
        if (text.length() > MOST_BYTES) {
            return Optional.of(tooManyBytes());
        }
        if (text.length() > MOST_TOKENS
                && tokenizer.tokens(text, MOST_TOKENS + 1).size() > MOST_TOKENS) {
            return Optional.of(tooLarge("the design has more than 400,000 words, signs and spaces"));
        }
        return Optional.empty();
    }

    private static Problem tooLarge(String message) {
        return new Problem(
                Code.TOO_LARGE, 0, 0, message, "Check that this is a design. If so, split it into several.", "");
    }
}
