package org.lcdsmith.emulator.internal;

import java.util.Arrays;
import java.util.Random;

/** The registers and memories of one controller, starting as its power-on reset leaves them. */
public final class Controller {
    public static final int CGRAM_SIZE = 64;

    static final int SPACE = 0x20;

    private final boolean hasTallFont;
    private final byte[] ddram = new byte[LineMode.DDRAM_SIZE];
    private final byte[] cgram = new byte[CGRAM_SIZE];

    private LineMode mode = LineMode.ONE_LINE;
    private boolean eightBit = true;
    private boolean tall;
    private boolean configured;
    private int displayControl;
    private int direction = 1;
    private boolean shiftOnWrite;
    private int shift;
    private int address;
    private boolean inCgram;
    private boolean cgramWrapped;
    private int dataRegister;

    /** Reset does not touch CGRAM. Its junk comes from the seed, so that every run shows the same. */
    public Controller(boolean hasTallFont, long seed) {
        this.hasTallFont = hasTallFont;
        Arrays.fill(ddram, (byte) SPACE);
        new Random(seed).nextBytes(cgram);
    }

    public void execute(int value) {
        switch (Instruction.of(value)) {
            case CLEAR -> {
                Arrays.fill(ddram, (byte) SPACE);
                direction = 1;
                home();
            }
            case HOME -> home();
            case ENTRY_MODE -> {
                direction = (value & Instruction.INCREMENT) != 0 ? 1 : -1;
                shiftOnWrite = (value & Instruction.SHIFT_ON_WRITE) != 0;
            }
            case DISPLAY_CONTROL -> {
                displayControl = value;
                configured = true;
            }
            case SHIFT -> move((value & Instruction.WHOLE_DISPLAY) != 0, (value & Instruction.RIGHT) != 0 ? 1 : -1);
            case FUNCTION_SET -> setFunction(value);
            case SET_CGRAM_ADDRESS -> point(true, value & 0x3F);
            case SET_DDRAM_ADDRESS -> point(false, mode.step(value & 0x7F, 0));
            default -> {
                // 0x00 is not in the instruction table.
            }
        }
    }

    public void write(int value) {
        dataRegister = value;
        if (inCgram) {
            cgram[address] = (byte) value;
        } else {
            ddram[mode.index(address)] = (byte) value;
            if (shiftOnWrite) {
                shiftLeft(direction);
            }
        }
        step(direction);
    }

    /** What a data read returns. It is stale unless an address set, a cursor move or a read came just before. */
    public int dataRegister() {
        return dataRegister;
    }

    public void advanceAfterRead() {
        step(direction);
        fetch();
    }

    private void home() {
        address = 0;
        inCgram = false;
        shift = 0;
    }

    private void move(boolean wholeDisplay, int right) {
        if (wholeDisplay) {
            shiftLeft(-right);
        } else {
            step(right);
            if (!inCgram) {
                fetch();
            }
        }
    }

    private void setFunction(int value) {
        eightBit = (value & Instruction.EIGHT_BIT) != 0;
        mode = (value & Instruction.TWO_LINES) != 0 ? LineMode.TWO_LINES : LineMode.ONE_LINE;
        tall = hasTallFont && mode == LineMode.ONE_LINE && (value & Instruction.TALL_FONT) != 0;
        configured = true;
    }

    private void point(boolean toCgram, int newAddress) {
        inCgram = toCgram;
        cgramWrapped = false;
        address = newAddress;
        fetch();
    }

    private void step(int by) {
        if (inCgram) {
            int next = address + by;
            address = next & CGRAM_SIZE - 1;
            cgramWrapped = address != next;
        } else {
            address = mode.step(address, by);
        }
    }

    private void fetch() {
        dataRegister = inCgram ? cgram(address) : ddram(address);
    }

    private void shiftLeft(int by) {
        shift = (shift + by + LineMode.DDRAM_SIZE) % LineMode.DDRAM_SIZE;
    }

    public boolean defines(int ddramAddress) {
        return mode.defines(ddramAddress);
    }

    public int ddram(int ddramAddress) {
        return ddram[mode.index(ddramAddress)] & 0xFF;
    }

    public int cgram(int cgramAddress) {
        return cgram[cgramAddress] & 0xFF;
    }

    public int address() {
        return address;
    }

    public boolean inCgram() {
        return inCgram;
    }

    /** Whether the counter's last step took it round the end of CGRAM. */
    public boolean cgramWrapped() {
        return cgramWrapped;
    }

    public boolean eightBit() {
        return eightBit;
    }

    public boolean twoLines() {
        return mode == LineMode.TWO_LINES;
    }

    public boolean displayOn() {
        return (displayControl & Instruction.DISPLAY_ON) != 0;
    }

    boolean cursorOn() {
        return (displayControl & Instruction.CURSOR_ON) != 0;
    }

    boolean blinkOn() {
        return (displayControl & Instruction.BLINK_ON) != 0;
    }

    boolean tall() {
        return tall;
    }

    /** Whether a function set or a display control has come since power-on. */
    boolean configured() {
        return configured;
    }

    int codeShown(int line, int position) {
        return ddram[mode.shown(line, position, shift)] & 0xFF;
    }

    /** The cursor follows the counter even while that points into CGRAM. */
    boolean cursorShown(int line, int position) {
        return mode.shown(line, position, shift) == mode.index(address);
    }
}
