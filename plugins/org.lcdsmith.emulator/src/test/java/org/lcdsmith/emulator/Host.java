package org.lcdsmith.emulator;

import java.util.List;
import org.lcdsmith.hardware.Catalogue;
import org.lcdsmith.hardware.DisplaySpec;

/** A careful driver, with every time well inside the datasheets' limits. */
final class Host {
    static final long US = 1_000;
    static final long MS = 1_000_000;

    enum Bus {
        EIGHT_BIT,
        FOUR_BIT_OPEN,
        FOUR_BIT_LOW
    }

    final Emulator lcd;
    final DisplaySpec spec;
    Bus bus;
    int enable = Pins.E;
    long now = 50 * MS;

    /** When E last fell. */
    long fell;

    Host(DisplaySpec spec, Bus bus) {
        this.spec = spec;
        this.bus = bus;
        lcd = new Emulator(spec);
    }

    static DisplaySpec spec(String module) {
        return Catalogue.module(module).orElseThrow().spec();
    }

    static DisplaySpec spec(String chip, int millivolts, int hertz) {
        return spec("16x2")
                .withChip(Catalogue.chip(chip).orElseThrow())
                .withSupplyMillivolts(millivolts)
                .withOscillatorHertz(hertz);
    }

    static Host ready(String module, Bus bus) {
        return new Host(spec(module), bus).initialise();
    }

    /** HD44780U figures 23 and 24, and then display on. */
    Host initialise() {
        enable = Pins.E | Pins.E2;
        nibble(0, 3).pause(4100 * US).nibble(0, 3).pause(100 * US).nibble(0, 3).pause(60 * US);
        if (bus != Bus.EIGHT_BIT) {
            nibble(0, 2).pause(60 * US);
        }
        int lines = spec.geometry().twoLineMode() ? 0x08 : 0;
        int font = spec.cellHeight() == 11 ? 0x04 : 0;
        command((bus == Bus.EIGHT_BIT ? 0x30 : 0x20) | lines | font, 0x08, 0x01, 0x06, 0x0C);
        enable = Pins.E;
        return this;
    }

    Host pause(long nanos) {
        now += nanos;
        return this;
    }

    /** Makes the next pulse end this long after the last one did. */
    Host nextFallAfter(long nanos) {
        now = fell + nanos - 2 * US;
        return this;
    }

    Host command(int... values) {
        for (int value : values) {
            send(0, value).pause(value <= 3 ? 2200 * US : 70 * US);
        }
        return this;
    }

    Host data(int... values) {
        for (int value : values) {
            send(Pins.RS, value).pause(70 * US);
        }
        return this;
    }

    Host text(String text) {
        return data(text.chars().toArray());
    }

    Host send(int control, int value) {
        if (bus == Bus.EIGHT_BIT) {
            pulse(control | value);
            return this;
        }
        return nibble(control, value >> 4).nibble(control, value & 0x0F);
    }

    Host nibble(int control, int nibble) {
        pulse(control | nibble << 4 | (bus == Bus.FOUR_BIT_OPEN ? 0x0F : 0));
        return this;
    }

    int status() {
        return read(Pins.RW);
    }

    int readData() {
        int value = read(Pins.RW | Pins.RS);
        pause(70 * US);
        return value;
    }

    private int read(int control) {
        return bus == Bus.EIGHT_BIT ? pulse(control) : pulse(control) & 0xF0 | pulse(control) >> 4;
    }

    int pulse(int pins) {
        lcd.drive(now, pins);
        lcd.drive(now + US, pins | enable);
        fell = now + 2 * US;
        int answer = lcd.read(fell);
        lcd.drive(fell, pins);
        now = fell + US;
        return answer;
    }

    Frame frame() {
        return lcd.frame(now);
    }

    String row(int row) {
        return frame().text(row).stripTrailing();
    }

    List<String> codes() {
        return lcd.violations().stream().map(Violation::code).toList();
    }
}
