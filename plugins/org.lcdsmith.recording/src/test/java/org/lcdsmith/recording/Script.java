package org.lcdsmith.recording;

import java.util.ArrayList;
import java.util.List;
import org.lcdsmith.emulator.Pins;
import org.lcdsmith.hardware.Catalogue;
import org.lcdsmith.hardware.DisplaySpec;

/** The pin changes of a driver, which start with every line low. */
final class Script {
    static final long US = 1_000;
    static final long MS = 1_000_000;

    record Change(long nanos, int pins) {}

    final List<Change> changes = new ArrayList<>(List.of(new Change(0, 0)));
    final boolean eightBit;
    long now = 50 * MS;
    int enable = Pins.E;
    long setup = US;
    long width = US;
    long hold = US;
    long wait = 70 * US;
    long clearWait = 2200 * US;
    boolean polls;

    Script(boolean eightBit) {
        this.eightBit = eightBit;
    }

    static DisplaySpec spec(String module) {
        return Catalogue.module(module).orElseThrow().spec();
    }

    static Script hello(boolean eightBit) {
        return new Script(eightBit).initialise(true).text("Hello").command(0xC2).text("world");
    }

    Script initialise(boolean twoLines) {
        pulse(0x30).pause(4100 * US).pulse(0x30).pause(100 * US).pulse(0x30).pause(wait);
        if (!eightBit) {
            pulse(0x20).pause(wait);
        }
        return command((eightBit ? 0x30 : 0x20) | (twoLines ? 0x08 : 0), 0x08, 0x01, 0x06, 0x0C);
    }

    Script command(int... values) {
        for (int value : values) {
            send(0, value).await(value <= 3 ? clearWait : wait);
        }
        return this;
    }

    Script text(String text) {
        text.chars().forEach(code -> send(Pins.RS, code).await(wait));
        return this;
    }

    /** A chip at 270 kHz is ready after about half of the wait for a slow one. */
    private void await(long nanos) {
        if (polls) {
            send(Pins.RW, 0x80).pause(nanos / 2).send(Pins.RW, 0x05);
        } else {
            pause(nanos);
        }
    }

    Script send(int control, int value) {
        return eightBit ? pulse(control | value) : pulse(control | value & 0xF0).pulse(control | value << 4 & 0xF0);
    }

    Script pulse(int pins) {
        return set(pins).pause(setup).set(pins | enable).pause(width).set(pins).pause(hold);
    }

    Script set(int pins) {
        changes.add(new Change(now, pins));
        return this;
    }

    Script pause(long nanos) {
        now += nanos;
        return this;
    }

    void play(PinListener listener) {
        changes.forEach(change -> listener.drive(change.nanos(), change.pins()));
    }

    int pinsAt(long nanos) {
        int pins = 0;
        for (Change change : changes) {
            pins = change.nanos() <= nanos ? change.pins() : pins;
        }
        return pins;
    }

    /**
     * An analyser's export. The names are those of DB0 to DB7, RS, R/W, E and E2, with - for a line that is not
     * recorded.
     */
    String vcd(String header, String names) {
        StringBuilder text = new StringBuilder(header).append(" $timescale 1ns $end\n");
        String[] lines = names.split(",");
        for (int bit = 0; bit < lines.length; bit++) {
            text.append(lines[bit].equals("-") ? "" : "$var wire 1 s" + bit + " " + lines[bit] + " $end\n");
        }
        text.append("$enddefinitions $end\n");
        for (Change change : changes) {
            text.append('#').append(change.nanos()).append('\n');
            for (int bit = 0; bit < lines.length; bit++) {
                text.append(lines[bit].equals("-") ? "" : (change.pins() >> bit & 1) + "s" + bit + "\n");
            }
        }
        return text.toString();
    }

    String vcd() {
        return vcd("", (eightBit ? "D0,D1,D2,D3" : "-,-,-,-") + ",D4,D5,D6,D7,RS,RW,E");
    }
}
