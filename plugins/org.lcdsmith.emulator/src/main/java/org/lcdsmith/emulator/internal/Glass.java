package org.lcdsmith.emulator.internal;

import org.lcdsmith.hardware.DisplaySpec;
import org.lcdsmith.hardware.Geometry;
import org.lcdsmith.hardware.Panel;

/**
 * The glass as it is wired to the controllers. Each line of dots hangs on one of the 16 common outputs, whatever mode
 * the controller is in, so a wrong function set looks as it does on a real module.
 */
public final class Glass {
    static final int HEIGHT = 8;
    static final int TALL_HEIGHT = 11;

    private static final int TALL_SLOT_SIZE = 16;
    private static final Cell BLANK = new Cell(Controller.SPACE, ' ', 0);
    private static final Cell DARK_BLOCK = new Cell(Controller.SPACE, '█', (1L << Cell.WIDTH * HEIGHT) - 1);

    private final DisplaySpec spec;
    private final Controller[] controllers;
    private final long blinkNanos;

    public Glass(DisplaySpec spec, Controller[] controllers) {
        this.spec = spec;
        this.controllers = controllers;
        blinkNanos = spec.timing().blinkNanos();
    }

    /** Every cell, in reading order. */
    public Cell[] cells(long nanos) {
        Geometry geometry = spec.geometry();
        boolean blinkLit = Math.floorDiv(nanos, blinkNanos) % 2 == 0;
        Cell[] cells = new Cell[geometry.rows() * geometry.columns()];
        for (int i = 0; i < cells.length; i++) {
            int row = i / geometry.columns();
            int address = geometry.addressAt(row, i % geometry.columns());
            int line = geometry.twoLineMode() ? address / LineMode.SECOND_LINE : 0;
            int position = address - line * LineMode.SECOND_LINE;
            cells[i] = cell(controllers[geometry.controllerAt(row)], line, position, blinkLit);
        }
        return cells;
    }

    public long nextBlink(long nanos) {
        return (Math.floorDiv(nanos, blinkNanos) + 1) * blinkNanos;
    }

    private Cell cell(Controller controller, int line, int position, boolean blinkLit) {
        if (!controller.configured()) {
            // Reset leaves one-line mode, whose duty overdrives the first line of two-line glass.
            boolean liquidCrystal = spec.panel().light() != Panel.Light.EMISSIVE;
            return liquidCrystal && line == 0 && spec.geometry().twoLineMode() ? DARK_BLOCK : BLANK;
        }
        if (!controller.displayOn()) {
            return BLANK;
        }
        long dots = 0;
        for (int y = 0; y < spec.cellHeight(); y++) {
            dots |= (long) common(controller, line * HEIGHT + y, position, blinkLit) << Cell.WIDTH * y;
        }
        if (line > 0 && !controller.twoLines()) {
            return new Cell(BLANK.code(), BLANK.codePoint(), dots);
        }
        int code = controller.codeShown(line, position);
        return new Cell(code, Characters.codePoint(spec.rom(), code, controller.tall()), dots);
    }

    /** The five dots that the controller drives at a position while a common output is selected. */
    private int common(Controller controller, int common, int position, boolean blinkLit) {
        int height = controller.tall() ? TALL_HEIGHT : HEIGHT;
        int line = common / height;
        int y = common % height;
        if (line >= (controller.twoLines() ? 2 : 1)) {
            return 0;
        }
        boolean covered = controller.blinkOn() && blinkLit || controller.cursorOn() && y == height - 1;
        if (covered && controller.cursorShown(line, position)) {
            return Cell.FULL_LINE;
        }
        int code = controller.codeShown(line, position);
        if (code >= Characters.FIRST_ROM_CODE) {
            return spec.rom().dots(code, y);
        }
        int slotSize = controller.tall() ? TALL_SLOT_SIZE : HEIGHT;
        return controller.cgram(Characters.slot(code, controller.tall()) * slotSize + y) & Cell.FULL_LINE;
    }
}
