package org.lcdsmith.runtime;

/**
 * The wires to a display on a parallel bus. Implement it for your board, with every pin an output that starts low.
 * A design calls a method with a default only when its settings need it.
 */
public interface LcdBus {
    /** Sets the register select line. */
    void setRs(boolean high);

    /** Sets the enable line; on a 40x4 module, that of the top two rows. */
    void setE(boolean high);

    /** Sets the data lines. Bit 0 is the lowest line that is wired: DB4 on a 4-bit bus, DB0 on an 8-bit bus. */
    void setData(int lines);

    /** Waits at least this long. Most waits are under 100 microseconds, far too short for Thread.sleep. */
    void delayMicros(int micros);

    /** Sets the enable line of the bottom two rows of a 40x4 module. */
    default void setE2(boolean high) {
        throw new UnsupportedOperationException("A 40x4 module has two enable lines: implement setE2 in your bus.");
    }

    /**
     * Sets the R/W line. Make the data lines inputs, pulled up, before it goes high, and outputs again after it has
     * gone low.
     */
    default void setRw(boolean high) {
        throw new UnsupportedOperationException("The design has `wait busy-flag`: implement setRw in your bus.");
    }

    /** Reads DB7, which carries the busy flag. */
    default boolean readDb7() {
        throw new UnsupportedOperationException("The design has `wait busy-flag`: implement readDb7 in your bus.");
    }

    /** Switches the backlight. */
    default void setBacklight(boolean on) {
        throw new UnsupportedOperationException("The design has a backlight pin: implement setBacklight in your bus.");
    }

    /** A clock that only moves forward, for `updates polled`. */
    default long micros() {
        return System.nanoTime() / 1000;
    }
}
