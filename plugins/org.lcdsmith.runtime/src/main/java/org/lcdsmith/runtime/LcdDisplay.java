package org.lcdsmith.runtime;

import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;

/** Keeps the glass in step with the current screen and its fields. For generated code only. */
public final class LcdDisplay {
    /** Bounds the time of a poll that finds nothing to send. */
    private static final int CELLS_PER_POLL = 8;

    private final LcdGlass glass;
    private final LcdLink link;
    private final boolean polled;
    private final LcdStep[] startUp;
    private final List<LcdField> fields;
    private final LcdScreen blank;

    private LcdScreen screen;
    private boolean started;
    private boolean on = true;
    private boolean backlight = true;
    private boolean backlightSent = true;

    // The cell being drawn. It is finished even if its value changes meanwhile, so a restless field starves no other.
    private int cell;
    private int symbol = ' ';
    private LcdGlyph.Binding[] bindings = {};
    private int cellsToCheck;

    public LcdDisplay(LcdGlass glass, boolean polled, LcdStep[] startUp, LcdField... fields) {
        this.glass = glass;
        this.link = glass.link;
        this.polled = polled;
        this.startUp = startUp.clone();
        this.fields = Arrays.asList(fields.clone());
        int[] spaces = new int[glass.cells()];
        Arrays.fill(spaces, ' ');
        this.blank = new LcdScreen(spaces);
        this.screen = blank;
    }

    public void init() {
        screen = blank;
        on = true;
        backlight = true;
        restore();
    }

    public void restore() {
        if (!link.reconnect()) {
            return;
        }
        started = true;
        glass.start(startUp);
        link.backlight(backlight);
        backlightSent = backlight;
        link.flush();
        cell = glass.cells() - 1;
        symbol = ' ';
        cellsToCheck = glass.cells();
        show(screen);
    }

    public void show(LcdScreen next) {
        requireStarted();
        if (next != screen) {
            screen = next;
            cellsToCheck = glass.cells();
        }
        if (polled) {
            return;
        }
        finish(this::controlStep);
        draw(0, glass.cells());
        settle();
    }

    /** Shows a field's new value wherever the current screen has it. */
    public void update(LcdField field) {
        for (LcdScreen.Span span : screen.spans) {
            if (fields.get(span.field) != field) {
                continue;
            }
            if (!polled) {
                draw(span.cell, span.cell + field.width);
            } else if (!isShown(span, field)) {
                cellsToCheck = glass.cells();
            }
        }
        if (!polled) {
            settle();
        }
    }

    public void display(boolean visible) {
        requireStarted();
        on = visible;
        if (!polled) {
            finish(this::controlStep);
            link.flush();
        }
    }

    public void backlight(boolean lit) {
        requireStarted();
        backlight = lit;
        if (!polled) {
            backlightStep();
            link.flush();
        }
    }

    public boolean responding() {
        return link.responding;
    }

    /** Makes at most one transfer, and returns whether there is more to do. */
    public boolean poll() {
        if (!started || !link.responding) {
            return false;
        }
        boolean working = !link.ready() || backlightStep() || controlStep() || scanStep() || cursorStep();
        link.flush();
        return working;
    }

    /** A value that is already on the glass makes no work, so a loop may set it before every poll. */
    private boolean isShown(LcdScreen.Span span, LcdField field) {
        for (int offset = 0; offset < field.width; offset++) {
            int wanted = field.cells[span.fieldRow * field.width + offset];
            if (!glass.shows(span.cell + offset, wanted, span.bindings)
                    || span.cell + offset == cell && wanted != symbol) {
                return false;
            }
        }
        return true;
    }

    private boolean scanStep() {
        for (int checked = 0; checked < CELLS_PER_POLL; checked++) {
            if (drawStep()) {
                return true;
            }
            if (cellsToCheck == 0) {
                return false;
            }
            cellsToCheck--;
            select((cell + 1) % glass.cells());
        }
        return true;
    }

    private void draw(int from, int to) {
        for (int next = from; next < to; next++) {
            select(next);
            finish(this::drawStep);
        }
    }

    private void select(int next) {
        cell = next;
        symbol = screen.cells[cell];
        bindings = screen.bindings;
        for (LcdScreen.Span span : screen.spans) {
            LcdField field = fields.get(span.field);
            if (cell >= span.cell && cell < span.cell + field.width) {
                symbol = field.cells[span.fieldRow * field.width + cell - span.cell];
                bindings = span.bindings;
            }
        }
    }

    private void settle() {
        cursorStep();
        link.flush();
    }

    private boolean drawStep() {
        return glass.drawStep(cell, symbol, bindings);
    }

    private boolean controlStep() {
        return glass.controlStep(on, screen.cursorCell, screen.cursorBits);
    }

    private boolean cursorStep() {
        return screen.cursorBits != LcdScreen.NO_CURSOR && glass.addressStep(screen.cursorCell);
    }

    private boolean backlightStep() {
        if (backlightSent == backlight) {
            return false;
        }
        backlightSent = backlight;
        link.backlight(backlight);
        return true;
    }

    private static void finish(BooleanSupplier step) {
        boolean working = true;
        while (working) {
            working = step.getAsBoolean();
        }
    }

    private void requireStarted() {
        if (!started) {
            throw new IllegalStateException("The display has not been started: call init() first.");
        }
    }
}
