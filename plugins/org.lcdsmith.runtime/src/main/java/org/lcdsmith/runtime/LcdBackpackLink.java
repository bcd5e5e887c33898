package org.lcdsmith.runtime;

import java.util.Objects;

/** The 4-bit bus behind a PCF8574 expander, whose pins take each byte that it is sent. For generated code only. */
public final class LcdBackpackLink extends LcdLink {
    private final LcdI2cBus bus;
    private final int address;
    private final int idleBytes;
    private final byte[] batch = new byte[32];

    private int rsMask;
    private int firstEnableMask;
    private int secondEnableMask;
    private int[] dataMasks = {};
    private int backlightOn;
    private int backlightOff;

    private int batched;
    private int backlight;

    /** The expander's pins, but for the backlight, once the batch is sent. */
    private int lines;

    /** Bytes that must still pass on the wire before E may rise. */
    private int owed;

    /** @param idleBytes the bytes that must pass between two transfers for the first to have been executed */
    public LcdBackpackLink(LcdI2cBus bus, int address, int idleBytes) {
        this.bus = Objects.requireNonNull(bus, "bus");
        this.address = address;
        this.idleBytes = idleBytes;
    }

    /** Each argument is a mask of the expander's pins; 0 for a line that is not wired. */
    public LcdBackpackLink wired(int rs, int e, int e2, int... db4ToDb7) {
        rsMask = rs;
        firstEnableMask = e;
        secondEnableMask = e2;
        dataMasks = db4ToDb7.clone();
        return this;
    }

    /** The expander's pins that are high for each state of the backlight. */
    public LcdBackpackLink withBacklight(int on, int off) {
        backlightOn = on;
        backlightOff = off;
        backlight = on;
        return this;
    }

    @Override
    boolean reconnect() {
        if (!responding) {
            responding = true;
            // An expander that has just come back has these levels already.
            emit(0xFF);
            flush();
        }
        return responding;
    }

    @Override
    void release() {
        // The pins are high after power-on. E falls alone, since RS and R/W must be held past its edge.
        emit(0xFF & ~(firstEnableMask | secondEnableMask | backlightOn | backlightOff));
        emit(0);
    }

    @Override
    void wake(int controllers, int nibble) {
        pulse(controllers, 0, nibble);
    }

    @Override
    void transfer(int controllers, boolean data, int value) {
        int rs = data ? rsMask : 0;
        if ((lines & rsMask) != rs) {
            // RS must be steady before E rises, so it changes in a byte of its own.
            emit(lines ^ rsMask);
        }
        while (owed > 0) {
            emit(lines);
        }
        pulse(controllers, rs, value >> 4);
        pulse(controllers, rs, value & 0x0F);
    }

    @Override
    void pause(int micros) {
        flush();
        bus.delayMicros(micros);
    }

    @Override
    void write(int controller, boolean data, int value) {
        transfer(controller, data, value);
        owed = idleBytes;
    }

    @Override
    void flush() {
        if (batched > 0 && responding) {
            responding = bus.write(address, batch, batched);
        }
        batched = 0;
    }

    @Override
    void backlight(boolean on) {
        backlight = on ? backlightOn : backlightOff;
        emit(lines);
    }

    @Override
    boolean ready() {
        return true;
    }

    private void pulse(int controllers, int rs, int nibble) {
        int levels = rs;
        for (int bit = 0; bit < dataMasks.length; bit++) {
            levels |= (nibble >> bit & 1) * dataMasks[bit];
        }
        int enable = ((controllers & FIRST) != 0 ? firstEnableMask : 0)
                | ((controllers & SECOND) != 0 ? secondEnableMask : 0);
        emit(levels | enable);
        emit(levels);
    }

    private void emit(int levels) {
        lines = levels;
        batch[batched++] = (byte) (levels | backlight);
        owed = Math.max(0, owed - 1);
        if (batched == batch.length) {
            flush();
        }
    }
}
