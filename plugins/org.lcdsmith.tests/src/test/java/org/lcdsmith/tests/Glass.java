package org.lcdsmith.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lcdsmith.compiler.program.Program;
import org.lcdsmith.emulator.Frame;
import org.lcdsmith.emulator.Transfer;
import org.lcdsmith.ide.preview.Simulation;
import org.lcdsmith.tests.rig.Call;
import org.lcdsmith.tests.rig.Designs;
import org.lcdsmith.tests.rig.Run;

/** Reads frames and transfers in the forms that tests compare. */
final class Glass {
    private Glass() {}

    static List<String> rows(Frame frame) {
        return IntStream.range(0, frame.rows()).mapToObj(frame::text).toList();
    }

    static List<Integer> dots(Frame frame, int row, int column) {
        return IntStream.range(0, frame.cellHeight())
                .mapToObj(line -> frame.dots(row, column, line))
                .toList();
    }

    /** Every cell's dots in reading order, which is the same whichever slots were used. */
    static List<List<Integer>> dots(Frame frame) {
        return IntStream.range(0, frame.rows() * frame.columns())
                .mapToObj(cell -> dots(frame, cell / frame.columns(), cell % frame.columns()))
                .toList();
    }

    /** In hexadecimal. */
    static String codes(Frame frame, int row, int count) {
        return IntStream.range(0, count)
                .mapToObj(column -> "%02X".formatted(frame.code(row, column)))
                .collect(Collectors.joining(" "));
    }

    /** Such as {@code i80 d48}, for an instruction and a datum. */
    static String bytes(List<Transfer> transfers) {
        return transfers.stream()
                .map(each -> (each.isData() ? "d%02X" : "i%02X").formatted(each.value()))
                .collect(Collectors.joining(" "));
    }

    /** The first screen of a design, with its samples. */
    static Frame of(String design) {
        Program program = Designs.program("design t " + design);
        Simulation simulation = new Simulation(program);
        simulation.show(program.screens().get(0).name());
        assertEquals(List.of(), simulation.emulator().violations());
        return simulation.frame();
    }

    /** The transfers that the last call makes. */
    static String sentBy(Program program, Call... calls) {
        List<Call> all = List.of(calls);
        int before =
                Run.preview(program, all.subList(0, all.size() - 1)).transfers.size();
        List<Transfer> transfers = Run.preview(program, all).transfers;
        return bytes(transfers.subList(before, transfers.size()));
    }
}
