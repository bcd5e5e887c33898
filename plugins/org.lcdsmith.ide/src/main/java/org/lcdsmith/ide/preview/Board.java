package org.lcdsmith.ide.preview;

import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.lcdsmith.compiler.program.Connection;
import org.lcdsmith.compiler.program.Connection.Signal;
import org.lcdsmith.compiler.program.Program;
import org.lcdsmith.emulator.Emulator;
import org.lcdsmith.emulator.Pins;
import org.lcdsmith.recording.PinListener;
import org.lcdsmith.runtime.LcdBus;
import org.lcdsmith.runtime.LcdI2cBus;

/** A board with an emulated module wired to it as a program says. Time passes only in waits and on the I2C wire. */
public final class Board implements LcdBus, LcdI2cBus {
    private static final int CLOCKS_PER_I2C_BYTE = 9;
    private static final int LOWER_DATA = 0x0F;

    private final Connection connection;
    private final Emulator emulator;
    private final PinListener probe;
    private long nanos;
    private int pins;
    private boolean backlight = true;

    /** @param probe is told of every change of the module's pins */
    public Board(Program program, PinListener probe) {
        this.connection = program.connection();
        this.emulator = new Emulator(program.display());
        this.probe = probe;
        if (connection.backpack().isPresent()) {
            expand(0xFF);
        }
    }

    public Emulator emulator() {
        return emulator;
    }

    public long nanos() {
        return nanos;
    }

    public void elapse(long duration) {
        nanos += duration;
    }

    public boolean isBacklightOn() {
        return backlight;
    }

    @Override
    public void setRs(boolean high) {
        set(Pins.RS, high ? Pins.RS : 0);
    }

    @Override
    public void setRw(boolean high) {
        set(Pins.RW, high ? Pins.RW : 0);
    }

    @Override
    public void setE(boolean high) {
        set(Pins.E, high ? Pins.E : 0);
    }

    @Override
    public void setE2(boolean high) {
        set(Pins.E2, high ? Pins.E2 : 0);
    }

    @Override
    public void setData(int lines) {
        set(Pins.DATA, connection.dataLines() == 4 ? lines << 4 : lines);
    }

    @Override
    public boolean readDb7() {
        return (emulator.read(nanos) & 0x80) != 0;
    }

    @Override
    public void setBacklight(boolean on) {
        backlight = on;
    }

    @Override
    public void delayMicros(int micros) {
        elapse(micros * 1000L);
    }

    @Override
    public long micros() {
        return nanos / 1000;
    }

    @Override
    @NonNullByDefault({})
    public boolean write(int address, byte[] bytes, int count) {
        Connection.Backpack backpack = connection.backpack().orElseThrow();
        long byteNanos = (long) Math.ceil(CLOCKS_PER_I2C_BYTE * 1e9 / backpack.hertz());
        elapse(byteNanos);
        if (address != backpack.address()) {
            return false;
        }
        for (int index = 0; index < count; index++) {
            elapse(byteNanos);
            expand(bytes[index]);
        }
        return true;
    }

    /** DB0 to DB3 are open behind a backpack, and the controller pulls them up. */
    private void expand(int port) {
        int levels = LOWER_DATA
                | ((port & connection.mask(Signal.RS)) == 0 ? 0 : Pins.RS)
                | ((port & connection.mask(Signal.RW)) == 0 ? 0 : Pins.RW)
                | ((port & connection.mask(Signal.E)) == 0 ? 0 : Pins.E)
                | ((port & connection.mask(Signal.E2)) == 0 ? 0 : Pins.E2);
        List<Integer> data = connection.masks(Signal.DATA);
        for (int line = 0; line < data.size(); line++) {
            levels |= (port & data.get(line)) == 0 ? 0 : 0x10 << line;
        }
        backlight = (port & connection.mask(Signal.BACKLIGHT)) == connection.backlightMask(true);
        set(~0, levels);
    }

    private void set(int mask, int levels) {
        int next = pins & ~mask | levels & mask;
        if (next != pins) {
            pins = next;
            emulator.drive(nanos, pins);
            probe.drive(nanos, pins);
        }
    }
}
