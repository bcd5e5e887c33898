package org.lcdsmith.hardware;

import java.util.List;

/** A display controller. */
public final class Chip {
    /** Under this supply the slower bus timing applies. */
    private static final int FULL_SUPPLY_MILLIVOLTS = 4500;

    /** The frequency for which datasheets give execution times. */
    private static final double NOMINAL_HERTZ = 270_000;

    /** 409.6 ms at 250 kHz, says the HD44780U datasheet. */
    private static final double BLINK_CLOCKS = 102_400;

    private static final double NANOS_PER_SECOND = 1e9;

    private final String name;
    private final String description;
    private final String source;
    private final boolean tallFont;

    /** Each figure is the worst among these entries of chips.json. */
    private final List<Data> sheets;

    private Chip(String name, String description, String source, boolean tallFont, List<Data> sheets) {
        this.name = name;
        this.description = description;
        this.source = source;
        this.tallFont = tallFont;
        this.sheets = sheets;
    }

    static Chip read(Data data) {
        return new Chip(
                data.text("name"), data.text("description"), data.text("source"), data.flag("tallFont"), List.of(data));
    }

    /** It has the tall font, since whoever has 5x10 glass has a controller that drives it. */
    static Chip slowestOf(List<Chip> chips) {
        List<String> names = chips.stream().map(Chip::name).toList();
        return new Chip(
                "any",
                "any HD44780-type controller",
                "Each time is the longest among " + String.join(", ", names) + ".",
                true,
                chips.stream().flatMap(chip -> chip.sheets.stream()).toList());
    }

    public String name() {
        return name;
    }

    public String description() {
        return description;
    }

    /** Where the figures come from and which of them are assumed, as sentences. */
    public String source() {
        return source;
    }

    /** Whether it can drive cells of 5x10 dots. */
    public boolean hasTallFont() {
        return tallFont;
    }

    /** @throws IllegalArgumentException unless both arguments are positive */
    Timing timing(int supplyMillivolts, int oscillatorHertz) {
        if (supplyMillivolts <= 0 || oscillatorHertz <= 0) {
            throw new IllegalArgumentException("The supply and the oscillator frequency must be positive, not "
                    + supplyMillivolts + " mV and " + oscillatorHertz + " Hz");
        }
        String bus = supplyMillivolts < FULL_SUPPLY_MILLIVOLTS ? "lowSupply" : "fullSupply";
        return new Timing(
                scaled(worst("execution", "clear") * NOMINAL_HERTZ, oscillatorHertz),
                scaled(worst("execution", "instruction") * NOMINAL_HERTZ, oscillatorHertz),
                dataNanos(oscillatorHertz),
                worst("execution", "reset"),
                worst(bus, "powerOn"),
                scaled(BLINK_CLOCKS * NANOS_PER_SECOND, oscillatorHertz),
                worst(bus, "enableCycle"),
                worst(bus, "enableHigh"),
                worst(bus, "enableLow"),
                worst(bus, "addressSetup"),
                worst(bus, "addressHold"),
                worst(bus, "dataSetup"),
                worst(bus, "dataHold"),
                worst(bus, "readEnableHigh"),
                worst(bus, "readDelay"));
    }

    private long dataNanos(int oscillatorHertz) {
        double worst = 0;
        for (Data sheet : sheets) {
            Data times = sheet.get("execution");
            worst = Math.max(
                    worst,
                    times.integer("data") * NOMINAL_HERTZ + times.number("addressUpdateClocks") * NANOS_PER_SECOND);
        }
        return scaled(worst, oscillatorHertz);
    }

    private long worst(String table, String figure) {
        long worst = 0;
        for (Data sheet : sheets) {
            worst = Math.max(worst, sheet.get(table).integer(figure));
        }
        return worst;
    }

    private static long scaled(double nanosAtOneHertz, int oscillatorHertz) {
        return (long) Math.ceil(nanosAtOneHertz / oscillatorHertz);
    }

    @Override
    public String toString() {
        return name;
    }
}
