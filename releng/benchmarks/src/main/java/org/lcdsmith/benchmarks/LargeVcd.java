package org.lcdsmith.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.lcdsmith.recording.PinListener;

/** Writes 100 MB of 4-bit traffic to the file named, laid out as sigrok exports a recording. */
public final class LargeVcd implements PinListener {
    private static final long SIZE = 100_000_000;
    private static final String[] NAMES = {"D4", "D5", "D6", "D7", "RS", "RW", "E"};
    private static final int FIRST_BIT = 4;

    private final StringBuilder text = new StringBuilder();
    private int levels = -1;

    private LargeVcd() {
        text.append("$comment Acquisition with 7/8 channels at 1 MHz $end\n$timescale 1 us $end\n");
        for (int i = 0; i < NAMES.length; i++) {
            text.append("$var wire 1 " + (char) ('!' + i) + " " + NAMES[i] + " $end\n");
        }
        text.append("$enddefinitions $end\n");
        drive(0, 0);
    }

    public static void main(String[] arguments) throws IOException {
        write(Path.of(arguments[0]), SIZE);
    }

    static void write(Path file, long bytes) throws IOException {
        Files.writeString(file, "");
        LargeVcd vcd = new LargeVcd();
        Redraw driver = new Redraw(false, vcd);
        driver.initialise();
        while (Files.size(file) < bytes) {
            driver.screen();
            Files.writeString(file, vcd.text, StandardOpenOption.APPEND);
            vcd.text.setLength(0);
        }
    }

    @Override
    public void drive(long nanos, int pins) {
        text.append('#').append(nanos / 1000);
        for (int i = 0; i < NAMES.length; i++) {
            if (((levels ^ pins) >> FIRST_BIT + i & 1) != 0) {
                text.append(' ').append(pins >> FIRST_BIT + i & 1).append((char) ('!' + i));
            }
        }
        text.append('\n');
        levels = pins;
    }
}
