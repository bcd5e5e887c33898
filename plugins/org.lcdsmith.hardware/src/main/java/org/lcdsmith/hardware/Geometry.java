package org.lcdsmith.hardware;

import java.util.List;

/** Which controller and which DDRAM address each cell of the glass shows. Rows and columns count from 0. */
public final class Geometry {
    private static final int SECOND_LINE_ADDRESS = 0x40;

    /** Neighbouring cells of one row at consecutive addresses of one controller. */
    public record Run(int row, int column, int length, int controller, int address) {}

    private final String name;
    private final List<Run> runs;
    private final int columns;
    private final int rows;
    private final int controllers;
    private final boolean twoLineMode;

    Geometry(Data data) {
        name = data.text("name");
        runs = data.list(
                "runs",
                run -> new Run(
                        run.integer("row"),
                        run.integer("column"),
                        run.integer("length"),
                        run.integer("controller"),
                        run.hex("address")));
        Run last = runs.get(runs.size() - 1);
        columns = last.column() + last.length();
        rows = last.row() + 1;
        controllers = last.controller() + 1;
        twoLineMode = last.address() >= SECOND_LINE_ADDRESS;
    }

    public String name() {
        return name;
    }

    public int columns() {
        return columns;
    }

    public int rows() {
        return rows;
    }

    /** How many controllers there are, each with an E line of its own. */
    public int controllers() {
        return controllers;
    }

    /** The N bit of Function Set that this glass needs. */
    public boolean twoLineMode() {
        return twoLineMode;
    }

    /** Counts from 0. */
    public int controllerAt(int row) {
        return runAt(row, 0).controller();
    }

    /** The DDRAM address that a cell shows while the display is not shifted. */
    public int addressAt(int row, int column) {
        Run run = runAt(row, column);
        return run.address() + column - run.column();
    }

    /** In reading order. */
    public List<Run> runs() {
        return runs;
    }

    private Run runAt(int row, int column) {
        for (int i = 0; i < runs.size(); i++) {
            Run run = runs.get(i);
            if (run.row() == row && column >= run.column() && column < run.column() + run.length()) {
                return run;
            }
        }
        throw new IndexOutOfBoundsException("A " + name + " display has no row " + row + ", column " + column);
    }

    @Override
    public String toString() {
        return name;
    }
}
