package org.lcdsmith.compiler.screen;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lcdsmith.compiler.diagnostic.Code;
import org.lcdsmith.compiler.diagnostic.Diagnostics;
import org.lcdsmith.compiler.diagnostic.Words;
import org.lcdsmith.compiler.field.Palette;
import org.lcdsmith.compiler.program.Binding;
import org.lcdsmith.compiler.program.Program;
import org.lcdsmith.compiler.program.ScreenPlan;
import org.lcdsmith.compiler.program.ScreenPlan.SlotUse;
import org.lcdsmith.compiler.program.ScreenPlan.Span;
import org.lcdsmith.compiler.program.Shape;
import org.lcdsmith.compiler.program.Symbol;
import org.lcdsmith.compiler.text.Cell;
import org.lcdsmith.hardware.DisplaySpec;

/** Plans the glyph slots of every screen and controller, and binds each screen's shapes to them. */
public final class SlotPlanner {
    private static final int MOST_LISTED = 24;

    private final List<ScreenLayout> layouts;
    private final int controllers;
    private final int capacity;

    /** By controller, then by screen. */
    private final List<List<SlotDemand>> demands = new ArrayList<>();

    private final List<SlotAssignment> assignments = new ArrayList<>();
    private final Map<Shape, Integer> shapes = new LinkedHashMap<>();

    /** Reports each screen that needs more slots than there are. */
    public SlotPlanner(List<ScreenLayout> layouts, DisplaySpec display, Diagnostics diagnostics) {
        this.layouts = layouts;
        controllers = display.geometry().controllers();
        capacity = Program.slotsPerController(display);
        for (int controller = 0; controller < controllers; controller++) {
            List<SlotDemand> ofController = new ArrayList<>();
            for (ScreenLayout layout : layouts) {
                SlotDemand demand = new SlotDemand(layout, controller);
                check(layout, controller, demand, diagnostics);
                ofController.add(demand);
            }
            demands.add(ofController);
        }
    }

    /** Only if nothing was reported. */
    public List<ScreenPlan> plan() {
        for (List<SlotDemand> ofController : demands) {
            assignments.add(new SlotAssignment(
                    ofController.stream()
                            .map(demand -> demand.tenants().keySet())
                            .toList(),
                    capacity));
        }
        return IntStream.range(0, layouts.size()).mapToObj(this::plan).toList();
    }

    /** The shapes that the plan's bindings refer to. */
    public List<Shape> shapes() {
        return List.copyOf(shapes.keySet());
    }

    private void check(ScreenLayout layout, int controller, SlotDemand demand, Diagnostics diagnostics) {
        List<Tenant> tenants = List.copyOf(demand.tenants().keySet());
        if (tenants.size() <= capacity) {
            return;
        }
        String where = controllers == 1 ? "" : controller == 0 ? " in its top half" : " in its bottom half";
        diagnostics.add(
                Code.TOO_MANY_GLYPHS,
                layout.placeOf(demand.firstCell(tenants.get(capacity))),
                "screen " + Words.quote(layout.screen.getName()) + " needs " + tenants.size() + " glyph slots" + where
                        + ", and the controller has " + capacity + ": "
                        + tenants.stream()
                                .limit(MOST_LISTED)
                                .map(tenant -> Words.quote(label(tenant)))
                                .collect(Collectors.joining(", "))
                        + (tenants.size() > MOST_LISTED ? ", ..." : ""),
                "Free " + Words.count(tenants.size() - capacity, "slot")
                        + ": move an item to another screen, use a character of the ROM in its place, make two cells equal, "
                        + "or put glyphs that are never shown together into one `choice`.");
    }

    private ScreenPlan plan(int screen) {
        ScreenLayout layout = layouts.get(screen);
        List<Binding> bindings = new ArrayList<>();
        List<Symbol> symbols = new ArrayList<>();
        for (int cell = 0; cell < layout.cells.size(); cell++) {
            if (layout.cells.get(cell) instanceof Cell.Drawn drawn) {
                Binding binding =
                        bind(screen, layout.controllerOf(cell), new Tenant.Resident(drawn.shape()), drawn.shape());
                if (!bindings.contains(binding)) {
                    bindings.add(binding);
                }
                symbols.add(Symbol.glyph(bindings.indexOf(binding)));
            } else {
                symbols.add(Symbol.code(((Cell.InRom) layout.cells.get(cell)).code()));
            }
        }
        List<Span> spans = new ArrayList<>();
        layout.fieldRows.forEach((cell, fieldRow) -> spans.add(span(screen, cell, fieldRow)));
        return new ScreenPlan(
                layout.screen.getName(),
                List.copyOf(symbols),
                List.copyOf(bindings),
                List.copyOf(spans),
                layout.cursor,
                slotUses(screen),
                Map.copyOf(layout.origins));
    }

    private Span span(int screen, int cell, ScreenLayout.FieldRow fieldRow) {
        ScreenLayout layout = layouts.get(screen);
        List<Binding> bindings = new ArrayList<>();
        for (Palette.Entry entry : fieldRow.field().palette().entries()) {
            // A shape of another row of the field is bound for that row, which keeps the indexes the same in all.
            int row = entry.rows().contains(fieldRow.row()) ? fieldRow.row() : Collections.min(entry.rows());
            int controller = layout.controllerBelow(cell, row - fieldRow.row());
            bindings.add(bind(
                    screen,
                    controller,
                    demands.get(controller).get(screen).tenantOf(fieldRow.field(), entry),
                    entry.shape()));
        }
        return new Span(cell, fieldRow.field().index(), fieldRow.row(), List.copyOf(bindings));
    }

    private List<SlotUse> slotUses(int screen) {
        List<SlotUse> uses = new ArrayList<>();
        for (int controller = 0; controller < controllers; controller++) {
            for (Map.Entry<Tenant, Set<Shape>> tenant :
                    demands.get(controller).get(screen).tenants().entrySet()) {
                uses.add(new SlotUse(
                        slot(screen, controller, tenant.getKey()),
                        label(tenant.getKey()),
                        tenant.getValue().stream().map(this::indexOf).toList()));
            }
        }
        uses.sort(Comparator.comparingInt(SlotUse::slot));
        return List.copyOf(uses);
    }

    private Binding bind(int screen, int controller, Tenant tenant, Shape shape) {
        return new Binding(indexOf(shape), slot(screen, controller, tenant));
    }

    private int slot(int screen, int controller, Tenant tenant) {
        return controller * Program.SECOND_CONTROLLER_SLOT
                + assignments.get(controller).slotOf(screen, tenant);
    }

    private int indexOf(Shape shape) {
        return shapes.computeIfAbsent(shape, key -> shapes.size());
    }

    private static String label(Tenant tenant) {
        return tenant instanceof Tenant.Shared shared
                ? shared.field()
                : ((Tenant.Resident) tenant).shape().label();
    }
}
