package org.lcdsmith.compiler.screen;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Gives the tenants of every screen their slots in one controller. The most widely used go first and keep one slot
 * wherever it is free; slots are handed out evenly, so a design with no more tenants than slots never reloads one.
 */
final class SlotAssignment {
    private final List<Map<Tenant, Integer>> slots = new ArrayList<>();

    /** @param screens the tenants of each screen, no more than there are slots */
    SlotAssignment(List<Set<Tenant>> screens, int capacity) {
        Map<Tenant, List<Integer>> homes = new LinkedHashMap<>();
        for (int screen = 0; screen < screens.size(); screen++) {
            slots.add(new HashMap<>());
            for (Tenant tenant : screens.get(screen)) {
                homes.computeIfAbsent(tenant, key -> new ArrayList<>()).add(screen);
            }
        }
        boolean[][] taken = new boolean[screens.size()][capacity];
        int[] load = new int[capacity];
        homes.entrySet().stream()
                .sorted(Comparator.comparingInt(entry -> -entry.getValue().size()))
                .forEachOrdered(entry -> house(entry.getKey(), entry.getValue(), taken, load));
    }

    int slotOf(int screen, Tenant tenant) {
        return Objects.requireNonNull(slots.get(screen).get(tenant));
    }

    private void house(Tenant tenant, List<Integer> screens, boolean[][] taken, int[] load) {
        List<Integer> waiting = screens;
        while (!waiting.isEmpty()) {
            int slot = bestSlot(waiting, taken, load);
            List<Integer> left = new ArrayList<>();
            for (int screen : waiting) {
                if (taken[screen][slot]) {
                    left.add(screen);
                } else {
                    taken[screen][slot] = true;
                    slots.get(screen).put(tenant, slot);
                    load[slot]++;
                }
            }
            waiting = left;
        }
    }

    /** The slot that is free on most of these screens; among equals, the one that fewest others would miss. */
    private static int bestSlot(List<Integer> screens, boolean[][] taken, int[] load) {
        int best = 0;
        int mostFree = -1;
        for (int slot = 0; slot < load.length; slot++) {
            int free = 0;
            for (int screen : screens) {
                free += taken[screen][slot] ? 0 : 1;
            }
            if (free > mostFree || free == mostFree && load[slot] < load[best]) {
                best = slot;
                mostFree = free;
            }
        }
        return best;
    }
}
