package org.lcdsmith.emulator.internal;

/** How addresses map to the 80 bytes of DDRAM: as one line of 80, or as two lines of 40 at 0x00 and 0x40. */
enum LineMode {
    ONE_LINE(80),
    TWO_LINES(40);

    static final int DDRAM_SIZE = 80;
    static final int SECOND_LINE = 0x40;

    private final int length;

    LineMode(int length) {
        this.length = length;
    }

    boolean defines(int address) {
        return address >= 0 && address(index(address)) == address;
    }

    /** An address past the end of a line keeps its offset into the next one: 0x28 is 0x40, and 0x68 is 0x00. */
    int index(int address) {
        boolean second = this == TWO_LINES && address >= SECOND_LINE;
        return (second ? address - SECOND_LINE + length : address) % DDRAM_SIZE;
    }

    int address(int index) {
        return index < length ? index : index - length + SECOND_LINE;
    }

    /** The address counter runs through both lines, and from the last address to the first. */
    int step(int address, int direction) {
        return address((index(address) + direction + DDRAM_SIZE) % DDRAM_SIZE);
    }

    /** The index shown at a position of a line. Under a display shift each line is a ring of its own. */
    int shown(int line, int position, int shift) {
        return line * length + (position + shift) % length;
    }
}
