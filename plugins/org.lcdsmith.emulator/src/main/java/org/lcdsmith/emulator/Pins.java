package org.lcdsmith.emulator;

/** The bit of each line in the levels passed to {@link Emulator#drive}. A set bit is a high level. */
public final class Pins {
    /** DB0 to DB7. The 4-bit bus uses bits 4 to 7. */
    public static final int DATA = 0xFF;

    /** Register select: low for instructions and status, high for data. */
    public static final int RS = 0x100;

    /** Low to write, high to read. */
    public static final int RW = 0x200;

    /** Enable. The controller latches when it falls. */
    public static final int E = 0x400;

    /** Enable of the second controller, which drives the lower two rows of a 40x4 module. */
    public static final int E2 = 0x800;

    static final int UPPER_DATA = 0xF0;
    static final int LOWER_DATA = 0x0F;
    static final int ADDRESS = RS | RW;

    private Pins() {}
}
