package org.lcdsmith.compiler.screen;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.lcdsmith.compiler.field.Fields;
import org.lcdsmith.compiler.field.Palette;
import org.lcdsmith.compiler.program.Shape;
import org.lcdsmith.compiler.text.Cell;

/** The slots that one screen needs in one controller. */
final class SlotDemand {
    private final Set<Shape> residents = new LinkedHashSet<>();

    /** For each field with alternatives, the shapes of each alternative that appear on this controller. */
    private final Map<Fields.Planned, Map<Integer, Set<Shape>>> alternatives = new LinkedHashMap<>();

    /** For each shape that takes turns, its field, alternative and shape, and then its tenant. */
    private final Map<List<Object>, Tenant> turns = new HashMap<>();

    private final Map<Tenant, Set<Shape>> tenants = new LinkedHashMap<>();
    private final Map<Object, Integer> firstCells = new HashMap<>();

    SlotDemand(ScreenLayout layout, int controller) {
        for (int cell = 0; cell < layout.cells.size(); cell++) {
            if (layout.controllerOf(cell) != controller) {
                continue;
            }
            if (layout.cells.get(cell) instanceof Cell.Drawn drawn) {
                residents.add(drawn.shape());
                firstCells.putIfAbsent(drawn.shape(), cell);
            }
            ScreenLayout.FieldRow fieldRow = layout.fieldRows.get(cell);
            if (fieldRow != null) {
                add(fieldRow, cell);
            }
        }
        settleResidents();
        residents.forEach(shape -> tenants.put(new Tenant.Resident(shape), Set.of(shape)));
        alternatives.forEach(this::shareLanes);
        List<Tenant> inReadingOrder = tenants.keySet().stream()
                .sorted(Comparator.comparingInt(this::firstCell))
                .toList();
        inReadingOrder.forEach(tenant -> tenants.put(tenant, Objects.requireNonNull(tenants.remove(tenant))));
    }

    /** Each tenant with the shapes that it may load, in reading order of the cells that first need them. */
    Map<Tenant, Set<Shape>> tenants() {
        return tenants;
    }

    int firstCell(Tenant tenant) {
        return firstCells.getOrDefault(
                tenant instanceof Tenant.Shared shared ? shared.field() : ((Tenant.Resident) tenant).shape(), 0);
    }

    Tenant tenantOf(Fields.Planned field, Palette.Entry entry) {
        return turns.getOrDefault(
                List.of(field.index(), entry.alternative(), entry.shape()), new Tenant.Resident(entry.shape()));
    }

    private void add(ScreenLayout.FieldRow fieldRow, int cell) {
        Fields.Planned field = fieldRow.field();
        firstCells.putIfAbsent(field.plan().name(), cell);
        for (Palette.Entry entry : field.palette().entries()) {
            if (!entry.rows().contains(fieldRow.row())) {
                continue;
            }
            firstCells.putIfAbsent(entry.shape(), cell);
            if (entry.alternative() == Palette.ALWAYS) {
                residents.add(entry.shape());
            } else {
                alternatives
                        .computeIfAbsent(field, key -> new TreeMap<>())
                        .computeIfAbsent(entry.alternative(), key -> new LinkedHashSet<>())
                        .add(entry.shape());
            }
        }
    }

    /** Keeps shapes loaded for good wherever that takes no more slots: ten check boxes need two, not ten. */
    private void settleResidents() {
        List<Set<Shape>> candidates = new ArrayList<>();
        for (Map<Integer, Set<Shape>> options : alternatives.values()) {
            Set<Shape> all = new LinkedHashSet<>();
            options.values().forEach(all::addAll);
            candidates.add(all);
            // A shape that only one alternative of one field has cannot save a slot by staying.
            all.stream().filter(shape -> uses(shape) > 1).forEach(shape -> candidates.add(Set.of(shape)));
        }
        boolean changed = true;
        while (changed) {
            changed = false;
            for (Set<Shape> candidate : candidates) {
                Set<Shape> more = new HashSet<>(residents);
                if (more.addAll(candidate) && slotsWith(more) <= slotsWith(residents)) {
                    changed |= residents.addAll(candidate);
                }
            }
        }
    }

    private long uses(Shape shape) {
        return alternatives.values().stream()
                .flatMap(options -> options.values().stream())
                .filter(shapes -> shapes.contains(shape))
                .count();
    }

    private long slotsWith(Set<Shape> loaded) {
        long slots = loaded.size();
        for (Map<Integer, Set<Shape>> options : alternatives.values()) {
            slots += options.values().stream()
                    .mapToLong(shapes -> shapes.stream()
                            .filter(shape -> !loaded.contains(shape))
                            .count())
                    .max()
                    .orElse(0);
        }
        return slots;
    }

    private void shareLanes(Fields.Planned field, Map<Integer, Set<Shape>> options) {
        options.forEach((alternative, shapes) -> {
            int lane = 0;
            for (Shape shape : shapes) {
                if (!residents.contains(shape)) {
                    Tenant tenant = new Tenant.Shared(field.plan().name(), lane++);
                    turns.put(List.of(field.index(), alternative, shape), tenant);
                    tenants.computeIfAbsent(tenant, key -> new LinkedHashSet<>())
                            .add(shape);
                }
            }
        });
    }
}
