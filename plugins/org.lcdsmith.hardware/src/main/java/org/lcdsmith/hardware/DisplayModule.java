package org.lcdsmith.hardware;

import java.util.List;
import java.util.Optional;

/** An entry of the catalogue: a maker's module, or any module of one size. */
public final class DisplayModule {
    private final String name;
    private final String maker;
    private final String description;
    private final DisplaySpec spec;
    private final SupplyRange supplyRange;
    private final List<Rom> roms;
    private final List<Panel> panels;
    private final List<String> notes;

    DisplayModule(
            String name,
            String maker,
            String description,
            DisplaySpec spec,
            SupplyRange supplyRange,
            List<Rom> roms,
            List<Panel> panels,
            List<String> notes) {
        this.name = name;
        this.maker = maker;
        this.description = description;
        this.spec = spec;
        this.supplyRange = supplyRange;
        this.roms = roms;
        this.panels = panels;
        this.notes = notes;
    }

    /** This module as a part number orders it. A version for another supply is rated for that supply. */
    DisplayModule ordered(DisplaySpec version) {
        int supply = version.supplyMillivolts();
        SupplyRange range = new SupplyRange(
                Math.min(supplyRange.minMillivolts(), supply), Math.max(supplyRange.maxMillivolts(), supply));
        return new DisplayModule(name, maker, description, version, range, roms, panels, notes);
    }

    public String name() {
        return name;
    }

    /** Empty for a generic size, whose dimensions and pins are only typical. */
    public Optional<String> maker() {
        return maker.isEmpty() ? Optional.empty() : Optional.of(maker);
    }

    /** A few words, such as "Bolymin 16x2 OLED". */
    public String description() {
        return description;
    }

    /** What the module is unless a design says otherwise. */
    public DisplaySpec spec() {
        return spec;
    }

    public SupplyRange supplyRange() {
        return supplyRange;
    }

    /** The fonts that it is sold with. */
    public List<Rom> roms() {
        return roms;
    }

    /** The panels that it is sold with. */
    public List<Panel> panels() {
        return panels;
    }

    /** Pitfalls, and errors in its datasheet, as sentences. */
    public List<String> notes() {
        return notes;
    }

    @Override
    public String toString() {
        return name;
    }
}
