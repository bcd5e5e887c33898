package org.lcdsmith.ide.slots;

import java.util.List;
import org.lcdsmith.compiler.program.Program;
import org.lcdsmith.ide.glyph.Bitmap;

/** @param capacity the slots of all the module's controllers */
public record SlotUsage(int capacity, List<Slot> slots) {
    /** @param shapes several where the options of a field take turns in the slot */
    public record Slot(int number, String takenBy, List<Bitmap> shapes) {}

    /** A screen that the program does not have takes none. */
    public static SlotUsage of(Program program, String screen) {
        List<Slot> slots = program.screen(screen).stream()
                .flatMap(plan -> plan.slots().stream())
                .map(use -> new Slot(
                        use.slot(),
                        use.takenBy(),
                        use.shapes().stream()
                                .map(shape -> Bitmap.ofRows(
                                        program.shapes().get(shape).rows()))
                                .toList()))
                .toList();
        return new SlotUsage(
                Program.slotsPerController(program.display())
                        * program.display().geometry().controllers(),
                slots);
    }

    /** Such as "5 of 8". */
    public String summary() {
        return slots.size() + " of " + capacity;
    }
}
