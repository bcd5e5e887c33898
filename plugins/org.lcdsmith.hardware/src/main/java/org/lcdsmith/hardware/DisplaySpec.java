package org.lcdsmith.hardware;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;

/** One display with every option settled. Take a module's {@link DisplayModule#spec()} and vary it. */
public final class DisplaySpec {
    /** The slowest that a controller's RC oscillator may run. */
    private static final int SLOWEST_OSCILLATOR_HERTZ = 190_000;

    private static final int USUAL_CELL_HEIGHT = 8;
    private static final int TALL_CELL_HEIGHT = 11;

    /** What no option changes. */
    private record Body(Geometry geometry, Dimensions dimensions, List<ModulePin> pins) {}

    private final Body body;
    private final Rom rom;
    private final Chip chip;
    private final Panel panel;
    private final int supplyMillivolts;
    private final int oscillatorHertz;
    private final int cellHeight;
    private final Timing timing;

    DisplaySpec(
            Geometry geometry,
            Dimensions dimensions,
            List<ModulePin> pins,
            Rom rom,
            Chip chip,
            Panel panel,
            int supplyMillivolts) {
        this(
                new Body(geometry, dimensions, pins),
                rom,
                chip,
                panel,
                supplyMillivolts,
                SLOWEST_OSCILLATOR_HERTZ,
                USUAL_CELL_HEIGHT);
    }

    private DisplaySpec(
            Body body, Rom rom, Chip chip, Panel panel, int supplyMillivolts, int oscillatorHertz, int cellHeight) {
        this.body = body;
        this.rom = rom;
        this.chip = chip;
        this.panel = panel;
        this.supplyMillivolts = supplyMillivolts;
        this.oscillatorHertz = oscillatorHertz;
        this.cellHeight = cellHeight;
        this.timing = chip.timing(supplyMillivolts, oscillatorHertz);
    }

    public Geometry geometry() {
        return body.geometry();
    }

    public Dimensions dimensions() {
        return body.dimensions();
    }

    public List<ModulePin> pins() {
        return body.pins();
    }

    public Rom rom() {
        return rom;
    }

    public Chip chip() {
        return chip;
    }

    public Panel panel() {
        return panel;
    }

    public int supplyMillivolts() {
        return supplyMillivolts;
    }

    public int oscillatorHertz() {
        return oscillatorHertz;
    }

    /** Rows of dots in a cell of the glass, the cursor's included: 8, or 11 on 5x10 glass. */
    public int cellHeight() {
        return cellHeight;
    }

    public Timing timing() {
        return timing;
    }

    public DisplaySpec withRom(Rom other) {
        return new DisplaySpec(body, other, chip, panel, supplyMillivolts, oscillatorHertz, cellHeight);
    }

    public DisplaySpec withChip(Chip other) {
        return new DisplaySpec(body, rom, other, panel, supplyMillivolts, oscillatorHertz, cellHeight);
    }

    public DisplaySpec withPanel(Panel other) {
        return new DisplaySpec(body, rom, chip, other, supplyMillivolts, oscillatorHertz, cellHeight);
    }

    /** @throws IllegalArgumentException unless it is positive */
    public DisplaySpec withSupplyMillivolts(int millivolts) {
        return new DisplaySpec(body, rom, chip, panel, millivolts, oscillatorHertz, cellHeight);
    }

    /** @throws IllegalArgumentException unless it is positive */
    public DisplaySpec withOscillatorHertz(int hertz) {
        return new DisplaySpec(body, rom, chip, panel, supplyMillivolts, hertz, cellHeight);
    }

    /** @throws IllegalArgumentException unless it is 8 or 11 */
    public DisplaySpec withCellHeight(int rows) {
        if (rows != USUAL_CELL_HEIGHT && rows != TALL_CELL_HEIGHT) {
            throw new IllegalArgumentException("A cell is 8 dots high, or 11 on 5x10 glass, not " + rows);
        }
        return new DisplaySpec(body, rom, chip, panel, supplyMillivolts, oscillatorHertz, rows);
    }

    private List<Object> state() {
        return List.of(body, rom, chip, panel, supplyMillivolts, oscillatorHertz, cellHeight);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof DisplaySpec spec && state().equals(spec.state());
    }

    @Override
    public int hashCode() {
        return state().hashCode();
    }

    @Override
    public String toString() {
        return geometry() + ", " + rom + ", " + chip + ", " + panel.name() + ", " + supplyMillivolts + " mV, "
                + oscillatorHertz + " Hz";
    }
}
