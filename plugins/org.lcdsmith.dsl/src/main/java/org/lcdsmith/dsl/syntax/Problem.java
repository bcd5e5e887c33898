package org.lcdsmith.dsl.syntax;

import org.lcdsmith.compiler.diagnostic.Code;

/**
 * One mistake in the text of a design.
 *
 * @param message the cause, as a phrase with no full stop
 * @param help the remedy, as a sentence
 * @param suggestion what the marked text was probably meant to be, or empty
 */
public record Problem(Code code, int offset, int length, String message, String help, String suggestion) {
    public boolean isError() {
        return code.isError();
    }
}
