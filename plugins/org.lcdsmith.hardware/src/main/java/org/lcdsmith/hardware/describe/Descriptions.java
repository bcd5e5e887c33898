package org.lcdsmith.hardware.describe;

import java.util.Optional;
import org.lcdsmith.hardware.Catalogue;
import org.lcdsmith.hardware.DisplayModule;
import org.lcdsmith.hardware.DisplaySpec;
import org.lcdsmith.hardware.PartNumber;

/** Plain text for a terminal of 80 columns. Every line ends in {@code \n}. */
public final class Descriptions {
    private Descriptions() {}

    /** The modules, sizes, fonts and panels. */
    public static String catalogue() {
        Table modules = new Table().row("NAME", "MAKER", "SIZE", "CONTROLLER", "SUPPLY", "FONT", "PANEL");
        for (DisplayModule module : Catalogue.modules()) {
            DisplaySpec spec = module.spec();
            modules.row(
                    module.name(),
                    module.maker().orElse(""),
                    spec.geometry().name(),
                    spec.chip().name(),
                    Units.volts(spec.supplyMillivolts()),
                    spec.rom().name(),
                    spec.panel().name());
        }
        Table sizes = new Table()
                .row(String.join(
                        ", ",
                        Catalogue.sizes().stream().map(DisplayModule::name).toList()));
        Table fonts = new Table();
        Catalogue.roms().forEach(rom -> fonts.row(rom.name(), rom.description()));
        Table panels = new Table();
        Catalogue.panels().forEach(panel -> panels.row(panel.name(), panel.description()));
        return String.join(
                "\n", modules.under("Modules"), sizes.under("Sizes"), fonts.under("Fonts"), panels.under("Panels"));
    }

    public static String of(DisplayModule module) {
        return ModuleSheet.of(module);
    }

    /** Each part, then the module that the number stands for. */
    public static String of(PartNumber number) {
        Table parts = new Table();
        for (PartNumber.Part part : number.parts()) {
            parts.row(
                    part.text(),
                    part.subject(),
                    part.understood() ? part.meaning() : "not understood: " + part.meaning());
        }
        String text = parts.under(number.text() + ": a " + number.maker() + " part number") + "\n";
        Optional<DisplayModule> module = number.module();
        if (module.isEmpty()) {
            return text + "The number names no character display of a size that LCDsmith knows.\n";
        }
        String standIn = number.unsupportedFont()
                .map(font ->
                        "LCDsmith has no ROM for this font: " + font + ".\nThe font below only stands in for it.\n\n")
                .orElse("");
        return text + standIn + splitWarning(module.get()) + of(module.get());
    }

    private static String splitWarning(DisplayModule module) {
        return Catalogue.module(module.name() + " split")
                .map(split -> "The number does not tell " + module.name() + " from " + split.name()
                        + ".\nIf the right half stays blank, use " + split.name() + ".\n\n")
                .orElse("");
    }
}
