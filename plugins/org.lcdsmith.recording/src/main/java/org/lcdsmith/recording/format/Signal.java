package org.lcdsmith.recording.format;

/**
 * One digital line of a recording.
 *
 * @param scope the enclosing modules of a simulation, joined by dots; empty for an analyser's channel
 * @param variable the declared name, without any index
 * @param index the declared index within a vector, or {@link #SCALAR}
 * @param source what the file calls the variable or the probe; aliases share it
 * @param bit the place in the variable's value, counted from its last digit
 */
public record Signal(String scope, String variable, int index, long source, int bit) {
    public static final int SCALAR = -1;

    public String name() {
        return index == SCALAR ? variable : variable + "[" + index + "]";
    }

    public String qualify(String name) {
        return scope.isEmpty() ? name : scope + "." + name;
    }

    public int depth() {
        return (int) scope.chars().filter(character -> character == '.').count();
    }
}
