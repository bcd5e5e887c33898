package org.lcdsmith.hardware;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reads modules.json and sizes.json. */
final class ModuleFiles {
    private ModuleFiles() {}

    static List<DisplayModule> modules() {
        return Data.load("modules.json").list("modules", ModuleFiles::module);
    }

    static List<DisplayModule> sizes() {
        Data file = Data.load("sizes.json");
        Chip anyChip = Chip.slowestOf(Catalogue.chips());
        return file.list("sizes", entry -> size(entry, file, anyChip));
    }

    private static DisplayModule module(Data entry) {
        List<Rom> fonts = entry.list("fonts", font -> known(Catalogue.rom(font.text()), font));
        List<Panel> panels = entry.list("panels", panel -> known(Catalogue.panel(panel.text()), panel));
        Geometry geometry = known(Catalogue.size(entry.text("size")), entry.get("size"))
                .spec()
                .geometry();
        Chip chip = known(Catalogue.chip(entry.text("controller")), entry.get("controller"));
        Data supply = entry.get("supply");
        DisplaySpec spec = new DisplaySpec(
                geometry,
                Dimensions.read(entry.get("dimensions")),
                pins(entry, "pins"),
                fonts.get(0),
                chip,
                panels.get(0),
                supply.integer("typical"));
        return new DisplayModule(
                entry.text("name"),
                entry.text("maker"),
                entry.text("maker") + " " + entry.text("description"),
                spec,
                SupplyRange.read(supply),
                fonts,
                panels,
                entry.list("notes", Data::text));
    }

    private static DisplayModule size(Data entry, Data file, Chip chip) {
        Data defaults = file.get("defaults");
        Data supply = defaults.get("supply");
        Geometry geometry = new Geometry(entry);
        DisplaySpec spec = new DisplaySpec(
                geometry,
                Dimensions.read(entry.get("dimensions")),
                pins(file.get("pinTables"), entry.text("pins")),
                known(Catalogue.rom(defaults.text("font")), defaults.get("font")),
                chip,
                known(Catalogue.panel(defaults.text("panel")), defaults.get("panel")),
                supply.integer("typical"));
        String description = "Any " + geometry.columns() + "x" + geometry.rows() + " module"
                + entry.find("note").map(note -> ", " + note.text()).orElse("");
        return new DisplayModule(
                geometry.name(),
                "",
                description,
                spec,
                SupplyRange.read(supply),
                Catalogue.roms(),
                Catalogue.panels(),
                List.of());
    }

    private static List<ModulePin> pins(Data owner, String key) {
        List<ModulePin> pins = new ArrayList<>();
        for (Data pin : owner.list(key, item -> item)) {
            pins.add(new ModulePin(pins.size() + 1, pin.text("symbol"), pin.text("function")));
        }
        return List.copyOf(pins);
    }

    private static <T> T known(Optional<T> found, Data name) {
        return found.orElseThrow(
                () -> new IllegalStateException("A module names \"" + name.text() + "\", which no data file defines"));
    }
}
