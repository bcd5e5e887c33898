package org.lcdsmith.emulator;

import org.lcdsmith.hardware.BackpackWiring;

/** An I2C backpack in front of an {@link Emulator}. Each time is that of the byte's acknowledge. */
public final class Pcf8574 {
    private static final int ALL_HIGH = 0xFF;

    private final Emulator emulator;
    private final BackpackWiring wiring;
    private final int[] dataBits;
    private final int readWriteLine;
    private int port;

    /**
     * Connects to an emulator that has not been driven yet. Every pin of the expander is high at power-on.
     *
     * <p>A 40x4 module needs a pin more than the expander has, so there the wiring's R/W bit drives E2, and R/W is
     * tied to ground.
     */
    public Pcf8574(Emulator emulator, BackpackWiring wiring) {
        this.emulator = emulator;
        this.wiring = wiring;
        dataBits = wiring.data().stream().mapToInt(Integer::intValue).toArray();
        readWriteLine = emulator.controllerCount() > 1 ? Pins.E2 : Pins.RW;
        write(0, ALL_HIGH);
    }

    /** Puts a byte on the expander's pins, which all change at once. */
    public void write(long nanos, int value) {
        port = value & ALL_HIGH;
        // DB0 to DB3 are open, so the controller's pull-ups hold them high.
        int pins = Pins.LOWER_DATA
                | line(wiring.rs(), Pins.RS)
                | line(wiring.rw(), readWriteLine)
                | line(wiring.e(), Pins.E);
        for (int i = 0; i < dataBits.length; i++) {
            pins |= line(dataBits[i], 0x10 << i);
        }
        emulator.drive(nanos, pins);
    }

    /** Reads the expander's pins. Only a pin last written as 1 can show the controller's answer. */
    public int read(long nanos) {
        int data = emulator.read(nanos);
        int value = port;
        for (int i = 0; i < dataBits.length; i++) {
            if ((data & 0x10 << i) == 0) {
                value &= ~(1 << dataBits[i]);
            }
        }
        return value;
    }

    /** A backlight that no pin switches is always on. */
    public boolean isBacklightOn() {
        return wiring.backlight() < 0 || isHigh(wiring.backlight()) == wiring.backlightActiveHigh();
    }

    private int line(int bit, int mask) {
        return isHigh(bit) ? mask : 0;
    }

    private boolean isHigh(int bit) {
        return bit >= 0 && (port >> bit & 1) != 0;
    }
}
