package org.lcdsmith.compiler.program;

import java.util.Locale;

/** A kind of generated code. */
public enum Target {
    C,
    JAVA,
    ARDUINO,
    AVR,
    PI4J;

    public String keyword() {
        return name().toLowerCase(Locale.ROOT);
    }

    public boolean isJava() {
        return this == JAVA || this == PI4J;
    }

    /** The others leave the pins to functions that the user writes. */
    public boolean drivesPins() {
        return this != C && this != JAVA;
    }
}
