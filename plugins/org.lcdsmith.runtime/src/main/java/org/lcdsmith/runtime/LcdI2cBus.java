package org.lcdsmith.runtime;

/** The I2C bus that a display's backpack is on. Implement it for your board. */
public interface LcdI2cBus {
    /**
     * Writes the first {@code count} bytes, at most 32, to a 7-bit address in one transaction, and returns when they
     * are sent. The bus must run no faster than the design says, because its time counts towards the display's waits.
     *
     * @return whether every byte was acknowledged
     */
    boolean write(int address, byte[] bytes, int count);

    /** Waits at least this long. */
    void delayMicros(int micros);
}
