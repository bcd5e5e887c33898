package org.lcdsmith.runtime;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Knows what the controllers hold, and changes it one transfer at a time. For generated code only. */
public final class LcdGlass {
    private static final int DISPLAY_CONTROL = 0x08;
    private static final int DISPLAY_ON = 0x04;
    private static final int SET_CGRAM_ADDRESS = 0x40;
    private static final int SET_DDRAM_ADDRESS = 0x80;

    /** Marks an address of the second controller. */
    private static final int ON_SECOND = 0x80;

    private static final int UNKNOWN = -1;
    private static final int SLOTS_PER_CONTROLLER = 8;
    private static final LcdGlyph NOTHING = new LcdGlyph();

    final LcdLink link;
    private final int[] addresses;
    private final int[] shown;
    private final int[] controls;
    private final LcdGlyph[] loaded = new LcdGlyph[2 * SLOTS_PER_CONTROLLER];

    /** With 5x10 dots, a slot takes two codes and 16 bytes. */
    private final int codesPerSlot;

    private int address = UNKNOWN;
    private int rowsLoaded = UNKNOWN;

    /** @param runs for each stretch of cells in reading order, its first address and its length */
    public LcdGlass(LcdLink link, int codesPerSlot, int... runs) {
        this.link = link;
        this.codesPerSlot = codesPerSlot;
        this.addresses = IntStream.range(0, runs.length / 2)
                .flatMap(run -> IntStream.range(runs[2 * run], runs[2 * run] + runs[2 * run + 1]))
                .toArray();
        this.shown = new int[addresses.length];
        this.controls = new int[controllerOf(addresses.length - 1) + 1];
    }

    int cells() {
        return shown.length;
    }

    /** Runs the start-up, which leaves every cell blank and the display off. */
    void start(LcdStep[] steps) {
        for (LcdStep step : steps) {
            step.run(link, controls.length == 1 ? LcdLink.FIRST : LcdLink.FIRST | LcdLink.SECOND);
        }
        Arrays.fill(shown, ' ');
        Arrays.fill(loaded, NOTHING);
        Arrays.fill(controls, DISPLAY_CONTROL);
        address = 0;
        rowsLoaded = UNKNOWN;
    }

    boolean shows(int cell, int symbol, LcdGlyph.Binding[] bindings) {
        if (symbol < LcdScreen.FIRST_GLYPH) {
            return shown[cell] == symbol;
        }
        LcdGlyph.Binding binding = bindings[symbol - LcdScreen.FIRST_GLYPH];
        return loaded[binding.slot] == binding.glyph && shown[cell] == codeOf(binding.slot);
    }

    // Each step method makes at most one transfer, and returns false when there was none left to make.

    boolean controlStep(boolean on, int cursorCell, int cursorBits) {
        for (int controller = 0; controller < controls.length; controller++) {
            int control =
                    DISPLAY_CONTROL | (on ? DISPLAY_ON : 0) | (controller == controllerOf(cursorCell) ? cursorBits : 0);
            if (controls[controller] != control) {
                controls[controller] = control;
                link.write(1 << controller, false, control);
                return true;
            }
        }
        return false;
    }

    boolean addressStep(int cell) {
        if (address == addresses[cell]) {
            return false;
        }
        address = addresses[cell];
        link.write(1 << controllerOf(cell), false, SET_DDRAM_ADDRESS | address);
        return true;
    }

    boolean drawStep(int cell, int symbol, LcdGlyph.Binding[] bindings) {
        if (symbol < LcdScreen.FIRST_GLYPH) {
            return codeStep(cell, symbol);
        }
        LcdGlyph.Binding binding = bindings[symbol - LcdScreen.FIRST_GLYPH];
        return loadStep(binding.slot, binding.glyph) || codeStep(cell, codeOf(binding.slot));
    }

    private boolean codeStep(int cell, int code) {
        if (shown[cell] == code) {
            return false;
        }
        if (!addressStep(cell)) {
            link.write(1 << controllerOf(cell), true, code);
            shown[cell] = code;
            address++;
        }
        return true;
    }

    private boolean loadStep(int slot, LcdGlyph glyph) {
        if (loaded[slot] == glyph) {
            return false;
        }
        int controller = slot / SLOTS_PER_CONTROLLER;
        if (rowsLoaded == UNKNOWN) {
            // A cell that shows this slot would flash the new glyph, so it is blanked first.
            for (int cell = 0; cell < shown.length; cell++) {
                if (shown[cell] == codeOf(slot) && controllerOf(cell) == controller) {
                    return codeStep(cell, ' ');
                }
            }
            link.write(1 << controller, false, SET_CGRAM_ADDRESS | codeOf(slot) << 3);
            address = UNKNOWN;
            rowsLoaded = 0;
            return true;
        }
        link.write(1 << controller, true, glyph.rows[rowsLoaded++]);
        if (rowsLoaded == glyph.rows.length) {
            loaded[slot] = glyph;
            rowsLoaded = UNKNOWN;
        }
        return true;
    }

    private int codeOf(int slot) {
        return slot % SLOTS_PER_CONTROLLER * codesPerSlot;
    }

    private int controllerOf(int cell) {
        return addresses[cell] < ON_SECOND ? 0 : 1;
    }
}
