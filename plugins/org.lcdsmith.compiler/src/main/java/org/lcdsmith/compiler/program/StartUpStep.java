package org.lcdsmith.compiler.program;

/** One step of initialisation by instruction, and the wait after it. */
public record StartUpStep(Kind kind, int value, int waitMicros, String meaning) {
    public enum Kind {
        /** Only waits. */
        PAUSE,
        /** Brings E low. */
        RELEASE,
        /** One pulse, with the value on DB7 to DB4. */
        WAKE,
        /** A whole instruction. */
        INSTRUCTION
    }
}
