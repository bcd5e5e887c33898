package org.lcdsmith.ide.hover;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lcdsmith.compiler.diagnostic.Words;
import org.lcdsmith.compiler.program.Arrangement;
import org.lcdsmith.compiler.program.Program;
import org.lcdsmith.compiler.settings.ModuleNames;
import org.lcdsmith.dsl.analysis.Analysis;
import org.lcdsmith.hardware.Catalogue;
import org.lcdsmith.hardware.DisplaySpec;
import org.lcdsmith.hardware.Geometry;
import org.lcdsmith.ide.characters.RomCharacter;
import org.lcdsmith.ide.source.Nodes;
import org.lcdsmith.ide.source.Span;
import org.lcdsmith.model.ControllerSetting;
import org.lcdsmith.model.FontSetting;
import org.lcdsmith.model.ModuleSetting;
import org.lcdsmith.model.PanelSetting;
import org.lcdsmith.model.Setting;

/** The catalogue's facts about what a setting names. */
final class HardwareHovers {
    private HardwareHovers() {}

    static Optional<Hover> of(Analysis analysis, Setting setting) {
        Span span = Nodes.span(setting);
        if (setting instanceof ModuleSetting module) {
            String name = module.getPartNumber() != null
                    ? module.getPartNumber()
                    : module.getName() + (module.isSplit() ? " split" : "");
            return ModuleNames.find(name)
                    .map(found -> hover(
                            span,
                            found.name() + ": " + found.description(),
                            facts(analysis.arrangement()
                                    .map(Arrangement::display)
                                    .orElse(found.spec()))));
        }
        if (setting instanceof FontSetting font && font.getValue() != null) {
            return Catalogue.rom(font.getValue())
                    .map(rom -> hover(span, "font " + rom.name(), List.of(rom.description())));
        }
        if (setting instanceof ControllerSetting controller && controller.getValue() != null) {
            return Catalogue.chip(controller.getValue())
                    .map(chip -> hover(span, "controller " + chip.name(), List.of(chip.description())));
        }
        if (setting instanceof PanelSetting panel && panel.getValue() != null) {
            return Catalogue.panel(panel.getValue())
                    .map(found -> hover(span, "panel " + found.name(), List.of(found.description())));
        }
        return Optional.empty();
    }

    /** Of the display as the design's other settings leave it. */
    private static List<String> facts(DisplaySpec display) {
        Geometry geometry = display.geometry();
        return List.of(
                Words.count(geometry.rows(), "row") + " of " + geometry.columns() + " cells, "
                        + Program.slotsPerController(display) * geometry.controllers() + " glyph slots",
                "Controller: " + display.chip().name() + " at " + Words.volts(display.supplyMillivolts()),
                "Font: " + display.rom().name() + " (" + display.rom().description() + ")",
                "Panel: " + display.panel().name() + " (" + display.panel().description() + ")",
                "Rows start at DDRAM "
                        + IntStream.range(0, geometry.rows())
                                .mapToObj(row -> RomCharacter.hex(geometry.addressAt(row, 0)))
                                .collect(Collectors.joining(", ")));
    }

    private static Hover hover(Span span, String title, List<String> lines) {
        return new Hover(span, title, lines, Optional.empty());
    }
}
