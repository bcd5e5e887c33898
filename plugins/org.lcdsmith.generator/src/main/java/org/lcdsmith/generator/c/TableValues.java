package org.lcdsmith.generator.c;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.lcdsmith.compiler.naming.CNames;
import org.lcdsmith.compiler.program.Binding;
import org.lcdsmith.compiler.program.FieldPlan;
import org.lcdsmith.compiler.program.Program;
import org.lcdsmith.compiler.program.ScreenPlan;
import org.lcdsmith.compiler.program.ScreenPlan.CursorPlan;
import org.lcdsmith.compiler.program.ScreenPlan.Span;
import org.lcdsmith.generator.source.CommonValues;
import org.lcdsmith.generator.source.Syntax;
import org.lcdsmith.generator.source.Values;
import org.lcdsmith.hardware.Geometry;

/** The values for the tables of glyphs, bindings, spans and screens. */
final class TableValues {
    /** Codes under this one are not the ROM's, so a byte can stand for that many glyphs. */
    private static final int GLYPHS_IN_A_BYTE = 16;

    private final Program program;
    private final CommonValues common;
    private final FieldValues fields;
    private final List<Binding> bindings = new ArrayList<>();
    private final Map<List<Binding>, Integer> firstBindings = new HashMap<>();
    private final List<Values> spans = new ArrayList<>();

    TableValues(Program program, CommonValues common, FieldValues fields) {
        this.program = program;
        this.common = common;
        this.fields = fields;
    }

    Values values() {
        List<Values> screens = IntStream.range(0, program.screens().size())
                .mapToObj(this::screen)
                .toList();
        Geometry geometry = program.display().geometry();
        int codesPerSlot = Program.codesPerSlot(program.display());
        boolean wide = program.screens().stream()
                .flatMap(screen -> screen.spans().stream())
                .anyMatch(span -> span.bindings().size() > GLYPHS_IN_A_BYTE);
        int longestTable = Collections.max(
                List.of(bindings.size(), spans.size(), program.shapes().size(), fields.valueCount()));
        return Values.of("cells", geometry.rows() * geometry.columns())
                .with("controllers", geometry.controllers())
                .with("runs", runs(geometry))
                .with("screens", screens)
                .with("spans", spans)
                .with(
                        "shapes",
                        IntStream.range(0, program.shapes().size())
                                .mapToObj(common::shape)
                                .toList())
                .with(
                        "bindings",
                        IntStream.range(0, bindings.size())
                                .mapToObj(this::binding)
                                .toList())
                .with("glyphRows", program.display().cellHeight())
                .with("slots", bindings.stream().mapToInt(Binding::slot).max().orElse(0) + 1)
                .with(
                        "slotToCode",
                        geometry.controllers() > 1
                                ? "((slot) & 7)"
                                : codesPerSlot > 1 ? "((slot) * " + codesPerSlot + ")" : "(slot)")
                .with("wideSymbols", wide)
                .with("symbolBits", wide ? 16 : 8)
                .with("indexBits", longestTable < 0xFF ? 8 : longestTable < 0xFFFF ? 16 : 32)
                .with("anyScreen", !screens.isEmpty())
                .with("screenBits", screens.size() <= 0xFF ? 8 : 16)
                .with(
                        "anySpan",
                        program.screens().stream()
                                .anyMatch(screen -> !screen.spans().isEmpty()))
                .with("anyGlyph", !bindings.isEmpty())
                .with("anyIndex", !bindings.isEmpty() || !program.fields().isEmpty())
                .with(
                        "anyReload",
                        bindings.stream().distinct().count()
                                > bindings.stream()
                                        .map(Binding::slot)
                                        .distinct()
                                        .count())
                .with(
                        "anyCursor",
                        program.screens().stream()
                                .anyMatch(screen -> screen.cursor().isPresent()));
    }

    /** From the last down, and without the first, which starts at address 0. */
    private static List<Values> runs(Geometry geometry) {
        List<Values> runs = new ArrayList<>();
        for (Geometry.Run run : geometry.runs().subList(1, geometry.runs().size())) {
            runs.add(
                    0,
                    Values.of("cell", run.row() * geometry.columns() + run.column())
                            .with("address", Syntax.hex(Program.addressOf(run))));
        }
        return runs;
    }

    private Values screen(int index) {
        ScreenPlan screen = program.screens().get(index);
        Values values = Values.of("number", index + 1)
                .with("screen", screen.name())
                .with("function", CNames.showFunction(program.name(), screen.name()))
                .with("rows", common.rows(screen))
                .with("binding", firstOf(screen.bindings()))
                .with("cursorCell", screen.cursor().map(CursorPlan::cell).orElse(0))
                .with("cursorBits", screen.cursor().map(CursorPlan::bits).orElse(0))
                .with("firstSpan", spans.size());
        int cell = 0;
        for (Span span : screen.spans()) {
            FieldPlan field = program.fields().get(span.field());
            int first = fields.firstValue(span.field());
            addFixed(screen, cell, span.cell());
            cell = span.cell() + field.width();
            addSpan(
                    cell,
                    Integer.toString(first),
                    first + span.fieldRow() * field.width(),
                    span.bindings(),
                    field.name() + " on " + screen.name());
        }
        addFixed(screen, cell, screen.cells().size());
        return values;
    }

    private void addFixed(ScreenPlan screen, int from, int to) {
        if (from < to) {
            addSpan(to, "FIXED", 0, screen.bindings(), screen.name());
        }
    }

    private void addSpan(int end, String field, int value, List<Binding> bound, String label) {
        spans.add(Values.of("index", spans.size())
                .with("end", end)
                .with("field", field)
                .with("value", value)
                .with("binding", firstOf(bound))
                .with("label", label));
    }

    /** Equal lists are stored once. */
    private int firstOf(List<Binding> list) {
        return list.isEmpty()
                ? 0
                : firstBindings.computeIfAbsent(list, key -> {
                    bindings.addAll(list);
                    return bindings.size() - list.size();
                });
    }

    private Values binding(int index) {
        Binding binding = bindings.get(index);
        return Values.of("index", index)
                .with("slot", binding.slot())
                .with("shape", binding.shape())
                .with("label", common.label(binding.shape()));
    }
}
