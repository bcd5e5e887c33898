package org.lcdsmith.tests;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lcdsmith.compiler.program.Connection;
import org.lcdsmith.compiler.program.FieldPlan;
import org.lcdsmith.compiler.program.Program;
import org.lcdsmith.compiler.program.Shape;
import org.lcdsmith.hardware.Catalogue;
import org.lcdsmith.hardware.DisplaySpec;
import org.lcdsmith.tests.rig.Call;
import org.lcdsmith.tests.rig.Designs;

/**
 * A random design, with a plain reference for it: one that knows nothing of slots, addresses or earlier frames, and
 * works out every cell's dots afresh.
 */
final class RandomDesign {
    private static final List<String> MODULES = List.of(
            "16x2", "20x4", "40x4", "16x4", "16x1 split", "8x2", "24x2", "20x1 dots 5x10", "BL1602AM", "FDCC1602B");
    private static final List<String> BUSES = List.of(
            "bus 4-bit",
            "bus 8-bit",
            "bus 4-bit wait busy-flag",
            "bus 8-bit wait busy-flag pins backlight 9",
            "i2c",
            "i2c, 400kHz");
    private static final String LETTERS = "abcXYZ019 .-";

    /** @param cells gives the dots of its cells for a value and the ticks since that value was set */
    private record Item(
            String name, int width, Supplier<String> values, BiFunction<String, Integer, List<List<Integer>>> cells) {}

    private record Placed(int cell, Item item) {}

    final Program program;
    final List<Call> calls = new ArrayList<>();

    private final Random random;
    private final StringBuilder text = new StringBuilder();
    private final DisplaySpec display;
    private final List<Item> glyphs = new ArrayList<>();
    private final List<Item> fields = new ArrayList<>();
    private final Map<String, List<Placed>> screens = new LinkedHashMap<>();

    RandomDesign(long seed) {
        random = new Random(seed * 7919);
        String module = MODULES.get((int) (seed % MODULES.size()));
        String bus = BUSES.get((int) (seed % 7 % BUSES.size())).replace("i2c", "bus i2c pcf8574 0x27");
        if (bus.contains("i2c")) {
            bus += module.equals("40x4")
                    ? " pins rs 0, e2 1, e 2, backlight 3, data 7 6 5 4"
                    : ", wiring " + pick(Catalogue.wirings()).name();
        }
        text.append("design r module %s font %s %s updates %s%n"
                .formatted(module, pick(Catalogue.romNames()), bus, seed % 3 == 2 ? "polled" : "immediate"));
        display = Designs.program(text.toString()).display();
        IntStream.range(0, 3 + random.nextInt(24)).forEach(this::addGlyph);
        IntStream.range(0, random.nextInt(8)).forEach(index -> fields.add(field("f" + index)));
        while (screens.size() < 3) {
            addScreen("s" + screens.size());
        }
        program = Designs.program(text.toString());
        calls.add(Call.INIT);
        IntStream.range(0, 60).forEach(index -> addCall());
    }

    /** The dots of every cell after so many calls, once everything has been sent. */
    List<List<Integer>> expected(int callCount) {
        Map<String, String> values = new HashMap<>();
        Map<String, Integer> ticks = new HashMap<>();
        String screen = "";
        boolean on = true;
        for (Call call : calls.subList(0, callCount)) {
            if (call.kind() == Call.Kind.SET && !call.value().equals(values.put(call.name(), call.value()))) {
                ticks.put(call.name(), 0);
            }
            screen = call.kind() == Call.Kind.SHOW ? call.name() : screen;
            on = call.kind() == Call.Kind.DISPLAY ? Boolean.parseBoolean(call.value()) : on;
            ticks.replaceAll((name, count) -> count + (call.kind() == Call.Kind.TICK ? 1 : 0));
        }
        List<List<Integer>> cells = new ArrayList<>(
                spell(" ".repeat(display.geometry().rows() * display.geometry().columns())));
        for (Placed placed : screens.getOrDefault(on ? screen : "", List.of())) {
            String value = values.get(placed.item().name());
            if (value != null || !fields.contains(placed.item())) {
                List<List<Integer>> drawn = placed.item()
                        .cells()
                        .apply(value, ticks.get(placed.item().name()));
                IntStream.range(0, drawn.size()).forEach(index -> cells.set(placed.cell() + index, drawn.get(index)));
            }
        }
        return cells;
    }

    @Override
    public String toString() {
        return text.toString();
    }

    private void addGlyph(int index) {
        List<Integer> rows = random.ints(8, 0, 32).boxed().toList();
        text.append(
                "glyph g" + index + " { " + rows.stream().map(Shape::drawn).collect(Collectors.joining(" ")) + " }\n");
        glyphs.add(new Item("g" + index, 1, null, (value, ticks) -> List.of(padded(rows))));
    }

    private Item field(String name) {
        return switch (random.nextInt(4)) {
            case 0 -> number(name);
            case 1 -> bar(name);
            case 2 -> string(name);
            default -> choice(name);
        };
    }

    private Item number(String name) {
        int decimals = random.nextInt(3);
        int low = pick(List.of(0, 5, -7, -450, -40_000));
        int high = low + pick(List.of(3, 90, 1200, 70_000));
        String option = pick(List.of("", ", left", ", zeros", ", sign"));
        IntFunction<BigDecimal> scaled = value -> BigDecimal.valueOf(value, decimals);
        String format = "%" + (option.contains("sign") ? "+" : "") + "%s." + decimals + "f";
        int width = Stream.of(low, high)
                .mapToInt(bound -> String.format(Locale.ROOT, format.replace("%s", ""), scaled.apply(bound))
                        .length())
                .max()
                .orElseThrow();
        String padding = (option.contains("left") ? "-" : option.contains("zeros") ? "0" : "") + width;
        text.append("field %s: number %s to %s%s%n".formatted(name, scaled.apply(low), scaled.apply(high), option));
        return new Item(
                name,
                width,
                () -> scaled.apply(pick(List.of(low, high, low - 1, high + 1, 0, low + random.nextInt(high - low))))
                        .toPlainString(),
                (value, ticks) -> {
                    BigDecimal number = new BigDecimal(value);
                    boolean within =
                            number.compareTo(scaled.apply(low)) >= 0 && number.compareTo(scaled.apply(high)) <= 0;
                    return spell(
                            within
                                    ? String.format(Locale.ROOT, format.replace("%s", padding), number)
                                    : "#".repeat(width));
                });
    }

    private Item bar(String name) {
        int width = 1 + random.nextInt(5);
        int low = pick(List.of(0, -100, -2_000_000_000));
        int high = pick(List.of(7, 100, 30_000, 2_000_000_000));
        text.append("field %s: bar %d to %d, width %d%n".formatted(name, low, high, width));
        return new Item(
                name,
                width,
                () -> Long.toString(low - 2 + (long) (random.nextDouble() * ((long) high - low + 4))),
                (value, ticks) -> {
                    int steps = BigDecimal.valueOf((Long.parseLong(value) - low) * 5 * width)
                            .divide(BigDecimal.valueOf((long) high - low), 0, RoundingMode.HALF_UP)
                            .intValue();
                    return IntStream.range(0, width)
                            .map(cell -> Math.max(0, Math.min(5, steps - 5 * cell)))
                            .mapToObj(lit ->
                                    lit == 5 && display.rom().codeFor('█').isPresent()
                                            ? spell("█").get(0)
                                            : padded(Collections.nCopies(
                                                    Math.min(10, display.cellHeight()), 0x1F & 0x3E0 >> lit)))
                            .toList();
                });
    }

    private Item string(String name) {
        int width = 2 + random.nextInt(5);
        int capacity = width + pick(List.of(0, 0, 6));
        int halves = random.nextInt(3);
        text.append("field %s: text %d%s%s%s%n"
                .formatted(
                        name,
                        capacity,
                        capacity > width ? ", window " + width : "",
                        List.of("", ", center", ", right").get(halves),
                        pick(List.of("", ", ascii"))));
        return new Item(
                name,
                width,
                () -> word(random.nextInt(capacity)) + pick(List.of("", "\n", "中", "😀")),
                (value, ticks) -> {
                    String shown = value.replace("\n", " ").replace("中", "?").replace("😀", "?");
                    if (shown.length() > width) {
                        int start = ticks % (shown.length() + 3);
                        return spell((shown + "   " + shown + "   ").substring(start, start + width));
                    }
                    return spell(" ".repeat((width - shown.length()) * halves / 2) + shown);
                });
    }

    private Item choice(String name) {
        List<List<Item>> options = Stream.generate(() -> Stream.generate(this::fixed)
                        .limit(1 + random.nextInt(2))
                        .toList())
                .limit(pick(List.of(2, 3, 24)))
                .toList();
        text.append("field " + name + ": choice {");
        IntStream.range(0, options.size())
                .forEach(index -> text.append(" o" + index + ": "
                        + options.get(index).stream().map(Item::name).collect(Collectors.joining(", "))));
        text.append(" }\n");
        int width = options.stream()
                .mapToInt(items -> items.stream().mapToInt(Item::width).sum())
                .max()
                .orElseThrow();
        return new Item(
                name,
                width,
                () -> "o" + random.nextInt(options.size()),
                (value, ticks) -> options.get(Integer.parseInt(value.substring(1))).stream()
                        .flatMap(item -> item.cells().apply(null, 0).stream())
                        .toList());
    }

    private Item fixed() {
        String word = word(1 + random.nextInt(3));
        return random.nextInt(3) > 0
                ? pick(glyphs)
                : new Item('"' + word + '"', word.length(), null, (value, ticks) -> spell(word));
    }

    /** Items are added for as long as the screen has slots for them. */
    private void addScreen(String name) {
        List<Placed> items = new ArrayList<>();
        StringBuilder lines = new StringBuilder();
        int columns = display.geometry().columns();
        int cells = columns * display.geometry().rows();
        for (int cell = random.nextInt(3); cell < cells; cell += random.nextInt(1 + cells / 16)) {
            Item item = fields.isEmpty() || random.nextBoolean() ? fixed() : pick(fields);
            String line = " row %d column %d: %s%n".formatted(cell / columns, cell % columns, item.name());
            if (Designs.analyse(text + "screen " + name + " {" + lines + line + "}")
                    .program()
                    .isPresent()) {
                lines.append(line);
                items.add(new Placed(cell, item));
            }
            cell += item.width();
        }
        text.append("screen " + name + " {\n" + lines + "}\n");
        screens.put(name, items);
    }

    private void addCall() {
        int kind = random.nextInt(20);
        if (kind < 11 && !fields.isEmpty()) {
            Item field = pick(fields);
            calls.add(Call.set(field.name(), field.values().get()));
        } else if (kind < 14 && program.fields(FieldPlan.Text.class).stream().anyMatch(FieldPlan.Text::scrolls)) {
            calls.add(Call.TICK);
        } else if (kind == 14) {
            calls.add(
                    random.nextBoolean()
                            ? Call.RESTORE
                            : new Call(Call.Kind.DISPLAY, "", String.valueOf(random.nextInt(3) > 0)));
        } else if (kind == 15 && program.connection().has(Connection.Signal.BACKLIGHT)) {
            calls.add(new Call(Call.Kind.BACKLIGHT, "", String.valueOf(random.nextBoolean())));
        } else {
            calls.add(Call.show(pick(List.copyOf(screens.keySet()))));
        }
        if (program.connection().polled()) {
            calls.add(random.nextBoolean() ? Call.DRAIN : Call.poll(random.nextInt(30)));
        }
    }

    private List<List<Integer>> spell(String word) {
        return word.chars()
                .map(letter -> display.rom().codeFor(letter).orElseThrow())
                .mapToObj(code -> IntStream.range(0, display.cellHeight())
                        .mapToObj(line -> display.rom().dots(code, line))
                        .toList())
                .toList();
    }

    private List<Integer> padded(List<Integer> rows) {
        return IntStream.range(0, display.cellHeight())
                .mapToObj(line -> line < rows.size() ? rows.get(line) : 0)
                .toList();
    }

    private String word(int length) {
        return random.ints(length, 0, LETTERS.length())
                .mapToObj(index -> LETTERS.substring(index, index + 1))
                .collect(Collectors.joining());
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
