package org.lcdsmith.recording;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.lcdsmith.emulator.Emulator;
import org.lcdsmith.emulator.Pins;
import org.lcdsmith.emulator.Transfer;
import org.lcdsmith.emulator.text.Notation;
import org.lcdsmith.hardware.DisplaySpec;

/** The traffic of a driver from power-on, as a list of transfers or as a VCD. */
public final class Trace {
    private static final String ROW = "%14s  %-2s  %-2s  %-3s  %-4s  %s\n";

    private final DisplaySpec spec;
    private final Consumer<PinListener> driver;

    /** @param driver plays its pin changes to the listener; it is called several times and must always play the same */
    public Trace(DisplaySpec spec, Consumer<PinListener> driver) {
        this.spec = spec;
        this.driver = driver;
    }

    /** A table of the transfers, with times and meanings. */
    public String listing() {
        Emulator emulator = new Emulator(spec);
        List<Transfer> transfers = new ArrayList<>();
        emulator.onTransfer(transfers::add);
        driver.accept(emulator::drive);

        StringBuilder text =
                new StringBuilder(String.format(Locale.ROOT, ROW, "time (ms)", "E", "RS", "R/W", "byte", "meaning"));
        for (Transfer transfer : transfers) {
            text.append(String.format(
                    Locale.ROOT,
                    ROW,
                    BigDecimal.valueOf(transfer.nanos(), 6).toPlainString(),
                    transfer.controller() == 0 ? Line.E : Line.E2,
                    transfer.isData() ? "1" : "0",
                    transfer.isRead() ? "R" : "W",
                    Notation.hex(transfer.value()),
                    transfer.meaning()));
        }
        return text.toString();
    }

    /** Streams the VCD to a writer, which stays open. During a read the data lines carry the controller's answer. */
    public void writeVcd(Writer out) throws IOException {
        VcdWriter.Layout layout = new VcdWriter.Layout();
        driver.accept(layout);
        Emulator emulator = new Emulator(spec);
        try {
            VcdWriter writer = new VcdWriter(out, layout, spec.oscillatorHertz());
            driver.accept((nanos, pins) -> {
                emulator.drive(nanos, pins);
                boolean reading = (pins & Pins.RW) != 0 && (pins & Line.ENABLE_MASK) != 0;
                writer.drive(nanos, reading ? pins & ~Pins.DATA | answer(emulator, nanos, pins) : pins);
            });
            writer.finish();
        } catch (UncheckedIOException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    /** Lines that are high from power-on are undriven, and must stay recognisable as such. */
    private static int answer(Emulator emulator, long nanos, int pins) {
        return nanos == 0 ? pins & Pins.DATA : emulator.read(nanos);
    }
}
