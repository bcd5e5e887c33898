package org.lcdsmith.tests.rig;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lcdsmith.emulator.Emulator;
import org.lcdsmith.emulator.Frame;
import org.lcdsmith.emulator.Pcf8574;
import org.lcdsmith.emulator.Pins;
import org.lcdsmith.hardware.BackpackWiring;
import org.lcdsmith.hardware.DisplaySpec;

/**
 * One run of a firmware in simavr, with its cycle-stamped pins going into the emulator. simavr's I2C is too fast, so
 * within a transaction only the wire's time counts, at nine clocks a byte.
 */
public final class AvrRun {
    private static final double CYCLE_NANOS = 62.5;
    private static final int CLOCKS_PER_I2C_BYTE = 9;

    /** The glass, the time, and the I2C bytes so far, when the firmware wrote to GPIOR0. */
    public record Mark(long nanos, int wireBytes, Frame frame) {}

    public final Emulator emulator;
    public final List<Mark> marks = new ArrayList<>();

    /** The memory of simavr's own HD44780 at the end. */
    public byte[] peerMemory = {};

    /** From which mark on the display is unplugged, and from which it is back. */
    public int unpluggedFrom = Integer.MAX_VALUE;

    public int unpluggedUntil = Integer.MAX_VALUE;

    /** The shortest cycle of the I2C clock. */
    public double i2cClockNanos = Double.MAX_VALUE;

    private Optional<Pcf8574> backpack = Optional.empty();
    private int address;
    private long offsetNanos;
    private long nanos;
    private int wireBytes;

    public AvrRun(DisplaySpec display) {
        emulator = new Emulator(display);
    }

    public AvrRun behind(BackpackWiring wiring, int i2cAddress) {
        backpack = Optional.of(new Pcf8574(emulator, wiring));
        address = i2cAddress;
        return this;
    }

    /**
     * Before the firmware starts, an earlier one has left the controller in 4-bit mode, and may have sent half a byte.
     *
     * @param pending the nibble that was sent, or -1 for none
     */
    public AvrRun after(int pending) {
        nanos = 50_000_000;
        backpack.ifPresent(expander -> expander.write(nanos, 0xFB));
        int[] nibbles = {3, 3, 3, 2, 2, 8, 0, 0xC, pending};
        for (int nibble : IntStream.of(nibbles).filter(each -> each >= 0).toArray()) {
            nanos += 5_000_000;
            for (boolean enable : new boolean[] {false, true, false}) {
                nanos += 100_000;
                if (backpack.isPresent()) {
                    backpack.get().write(nanos, nibble << 4 | (enable ? 0x04 : 0));
                } else {
                    emulator.drive(nanos, nibble << 4 | (enable ? Pins.E : 0));
                }
            }
        }
        offsetNanos = nanos + 1000;
        return this;
    }

    /** @param lines the port pin, such as B4, or "-", for DB0 to DB7, RS, R/W, E and E2 */
    public AvrRun play(AvrTools tools, Path firmware, String lines) {
        Tool.converse(firmware.getParent(), this::serve, tools.probe(), firmware, tools.mcu(), Tool.words(lines));
        return this;
    }

    public Frame lastFrame() {
        return marks.get(marks.size() - 1).frame();
    }

    private String serve(String[] words) {
        long simulated = (long) (Long.parseLong(words[1]) * CYCLE_NANOS);
        boolean plugged = marks.size() < unpluggedFrom || marks.size() >= unpluggedUntil;
        switch (words[0]) {
            case "pins" -> {
                if (backpack.isEmpty() && plugged) {
                    emulator.drive(offsetNanos + simulated, Integer.parseInt(words[2]));
                }
            }
            case "read" -> {
                return Integer.toString(plugged ? emulator.read(offsetNanos + simulated) : 0xFF);
            }
            case "start" -> {
                nanos = Math.max(nanos, offsetNanos + simulated);
                i2cClockNanos = Math.min(i2cClockNanos, Integer.parseInt(words[3]) * CYCLE_NANOS);
                passByte();
                return plugged && Integer.parseInt(words[2]) == address ? "1" : "0";
            }
            case "byte" -> {
                passByte();
                backpack.orElseThrow().write(nanos, Integer.parseInt(words[2]));
            }
            case "stop" -> offsetNanos = nanos - simulated;
            case "mark" -> marks.add(new Mark(offsetNanos + simulated, wireBytes, emulator.frame(0)));
            case "peer" -> peerMemory = HexFormat.of().parseHex(words[2]);
            default -> throw new IllegalStateException("The board and the display both drive DB" + words[2]);
        }
        return "";
    }

    private void passByte() {
        nanos += (long) Math.ceil(CLOCKS_PER_I2C_BYTE * i2cClockNanos);
        wireBytes++;
    }
}
