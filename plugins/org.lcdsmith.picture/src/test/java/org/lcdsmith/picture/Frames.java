package org.lcdsmith.picture;

import java.util.Random;
import java.util.function.IntBinaryOperator;
import org.lcdsmith.emulator.Emulator;
import org.lcdsmith.emulator.Frame;
import org.lcdsmith.emulator.Pins;
import org.lcdsmith.hardware.Catalogue;
import org.lcdsmith.hardware.DisplaySpec;
import org.lcdsmith.hardware.Geometry;

/** Makes frames by driving an emulator slowly over the 8-bit bus. */
final class Frames {
    private static final long STEP_NANOS = 5_000_000;

    private final Emulator emulator;
    private long nanos = 100_000_000;

    private Frames(DisplaySpec spec) {
        emulator = new Emulator(spec);
    }

    static DisplaySpec spec(String module) {
        return Catalogue.module(module).orElseThrow().spec();
    }

    static Frame text(DisplaySpec spec, String... rows) {
        return of(
                spec,
                (row, column) -> row < rows.length && column < rows[row].length()
                        ? spec.rom().codeFor(rows[row].charAt(column)).orElseThrow()
                        : ' ');
    }

    static Frame random(DisplaySpec spec, long seed) {
        Random random = new Random(seed);
        return of(spec, (row, column) -> 0x20 + random.nextInt(0xE0));
    }

    private static Frame of(DisplaySpec spec, IntBinaryOperator codeAt) {
        Frames bus = new Frames(spec);
        Geometry geometry = spec.geometry();
        int functionSet = 0x30 | (geometry.twoLineMode() ? 0x08 : 0) | (spec.cellHeight() > 8 ? 0x04 : 0);
        for (int controller = 0; controller < geometry.controllers(); controller++) {
            bus.write(controller, functionSet);
            bus.write(controller, 0x0C);
        }
        for (Geometry.Run run : geometry.runs()) {
            bus.write(run.controller(), 0x80 | run.address());
            for (int i = 0; i < run.length(); i++) {
                bus.write(run.controller(), Pins.RS | codeAt.applyAsInt(run.row(), run.column() + i));
            }
        }
        return bus.emulator.frame(bus.nanos);
    }

    private void write(int controller, int pins) {
        for (int enable : new int[] {0, controller == 0 ? Pins.E : Pins.E2, 0}) {
            emulator.drive(nanos, pins | enable);
            nanos += STEP_NANOS;
        }
    }
}
