package org.lcdsmith.dsl.syntax;

import org.eclipse.xtext.conversion.ValueConverterWithValueException;
import org.lcdsmith.compiler.diagnostic.Code;

/** A string or a number that is written wrongly. It carries a stand-in value, so that the model stays whole. */
public final class LiteralException extends ValueConverterWithValueException {
    private static final long serialVersionUID = 1;

    private final Code code;
    private final String help;

    /** The offset and the length are within the literal. */
    LiteralException(Code code, String message, String help, int offset, int length, Object standIn) {
        super(message, null, standIn, offset, length, null);
        this.code = code;
        this.help = help;
    }

    Problem problemAt(int literalOffset) {
        return new Problem(code, literalOffset + getOffset(), getLength(), getMessage(), help, "");
    }
}
