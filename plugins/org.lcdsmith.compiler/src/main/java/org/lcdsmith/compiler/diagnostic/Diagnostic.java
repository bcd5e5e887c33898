package org.lcdsmith.compiler.diagnostic;

/**
 * One mistake.
 *
 * @param message the cause, as a phrase with no full stop
 * @param help the remedy, as a sentence
 * @param suggestion what was probably meant at this place, or empty
 */
public record Diagnostic(Code code, Place place, String message, String help, String suggestion) {}
