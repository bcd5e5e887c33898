package org.lcdsmith.hardware.describe;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.lcdsmith.hardware.Dimensions;
import org.lcdsmith.hardware.DisplayModule;
import org.lcdsmith.hardware.DisplaySpec;
import org.lcdsmith.hardware.Geometry;
import org.lcdsmith.hardware.Panel;
import org.lcdsmith.hardware.Rom;
import org.lcdsmith.hardware.Timing;

/** The sections that describe one module. */
final class ModuleSheet {
    private ModuleSheet() {}

    static String of(DisplayModule module) {
        DisplaySpec spec = module.spec();
        String typical = module.maker().isPresent() ? "" : " (typical of this size)";
        List<String> sections = new ArrayList<>();
        sections.add(summary(module).under(module.name() + ": " + module.description()));
        sections.add(addresses(spec.geometry()).under("DDRAM addresses"));
        sections.add(timing(spec)
                .under("Timing at " + Units.volts(spec.supplyMillivolts()) + " and "
                        + Units.kilohertz(spec.oscillatorHertz())));
        sections.add(dimensions(spec).under("Dimensions" + typical));
        Table pins = new Table();
        spec.pins().forEach(pin -> pins.row(String.valueOf(pin.number()), pin.symbol(), pin.function()));
        sections.add(pins.under("Pins" + typical));
        if (!module.notes().isEmpty()) {
            Table notes = new Table();
            module.notes().forEach(note -> notes.row("-", note));
            sections.add(notes.under("Notes"));
        }
        return String.join("\n", sections);
    }

    private static Table summary(DisplayModule module) {
        DisplaySpec spec = module.spec();
        return new Table()
                .row("size", spec.geometry().name())
                .row("controller", spec.chip().name() + ": " + spec.chip().description())
                .row(
                        "supply",
                        Units.volts(spec.supplyMillivolts()) + " ("
                                + Units.volts(module.supplyRange().minMillivolts()) + " to "
                                + Units.volts(module.supplyRange().maxMillivolts()) + ")")
                .row("font", spec.rom().name() + ": " + spec.rom().description())
                .row("panel", spec.panel().name() + ": " + spec.panel().description())
                .row(
                        "font options",
                        String.join(", ", module.roms().stream().map(Rom::name).toList()))
                .row(
                        "panel options",
                        String.join(
                                ", ", module.panels().stream().map(Panel::name).toList()));
    }

    private static Table addresses(Geometry geometry) {
        Table table = new Table();
        for (Geometry.Run run : geometry.runs()) {
            String columns = run.length() == geometry.columns()
                    ? ""
                    : ", columns " + run.column() + "-" + (run.column() + run.length() - 1);
            String enable = geometry.controllers() == 1 ? "" : " on E" + (run.controller() + 1);
            table.row(
                    "row " + run.row() + columns,
                    hex(run.address()) + "-" + hex(run.address() + run.length() - 1) + enable);
        }
        return table;
    }

    private static String hex(int address) {
        return "0x" + HexFormat.of().withUpperCase().toHexDigits((byte) address);
    }

    private static Table timing(DisplaySpec spec) {
        Timing timing = spec.timing();
        return new Table()
                .row("after power-on", Units.time(timing.powerOnNanos()))
                .row("clear, home", Units.time(timing.clearNanos()))
                .row("instruction", Units.time(timing.instructionNanos()))
                .row("data", Units.time(timing.dataNanos()))
                .row("E cycle, high", pair(timing.enableCycleNanos(), timing.enableHighNanos()))
                .row("address set-up, hold", pair(timing.addressSetupNanos(), timing.addressHoldNanos()))
                .row("data set-up, hold", pair(timing.dataSetupNanos(), timing.dataHoldNanos()))
                .row("source", spec.chip().source());
    }

    private static String pair(long firstNanos, long secondNanos) {
        return Units.time(firstNanos) + ", " + Units.time(secondNanos);
    }

    private static Table dimensions(DisplaySpec spec) {
        Dimensions sizes = spec.dimensions();
        return new Table()
                .row("outline", Units.millimetres(sizes.outline()) + ", " + Units.millimetres(sizes.depth()) + " deep")
                .row("view area", Units.millimetres(sizes.viewArea()))
                .row(
                        "character",
                        Units.millimetres(sizes.character()) + ", pitch " + Units.millimetres(sizes.characterPitch()))
                .row("dot", Units.millimetres(sizes.dot()) + ", pitch " + Units.millimetres(sizes.dotPitch()));
    }
}
