package org.lcdsmith.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lcdsmith.emulator.Frame;
import org.lcdsmith.ide.preview.Board;
import org.lcdsmith.ide.preview.Firmware;
import org.lcdsmith.ide.preview.Simulation;
import org.lcdsmith.recording.RecordingException;
import org.lcdsmith.recording.Replay;
import org.lcdsmith.recording.ReplayResult;
import org.lcdsmith.tests.rig.Call;
import org.lcdsmith.tests.rig.HostedC;
import org.lcdsmith.tests.rig.HostedJava;
import org.lcdsmith.tests.rig.Run;
import org.lcdsmith.tests.rig.Tool;

/** Seeded random designs and call sequences. */
class RandomDesignTest {
    private static final int SEEDS = Integer.getInteger("lcdsmith.seeds", 21);

    @TempDir
    Path folder;

    static IntStream seeds() {
        return IntStream.range(0, SEEDS);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void bothRuntimesSendTheSameAndDrawWhatTheReferenceDoes(int seed) {
        RandomDesign design = new RandomDesign(seed);
        Run java = HostedJava.run(design.program, design.calls, folder);
        Run c = HostedC.run(design.program, design.calls, folder);
        for (int index = 0; index < design.calls.size(); index++) {
            if (!design.program.connection().polled() || design.calls.get(index).equals(Call.DRAIN)) {
                assertEquals(
                        design.expected(index + 1),
                        Glass.dots(java.frames.get(index)),
                        "after " + design.calls.get(index) + " in\n" + design);
            }
        }
        assertEquals(List.of(), java.violations());
        assertEquals(Glass.bytes(java.transfers), Glass.bytes(c.transfers), design::toString);
        assertTrue(java.traffic.equals(c.traffic), design::toString);
        assertEquals(java.board.isBacklightOn(), c.board.isBacklightOn());
    }

    @Test
    void noCellEverShowsAnythingButItsOldDotsItsNewDotsOrNone() {
        for (int seed = 0; seed < SEEDS * 3; seed += 3) {
            RandomDesign design = new RandomDesign(seed);
            Board board = new Board(design.program, (nanos, pins) -> {});
            Firmware firmware = new Firmware(design.program, board);
            List<Frame> between = new ArrayList<>();
            firmware.init();
            board.emulator().onTransfer(transfer -> between.add(board.emulator().frame(0)));
            for (int index = 1; index < design.calls.size(); index++) {
                between.clear();
                design.calls.get(index).on(firmware, board);
                List<List<Integer>> before = design.expected(index);
                List<List<Integer>> after = design.expected(index + 1);
                // A restart passes through the controller's other modes.
                for (Frame frame : design.calls.get(index).equals(Call.RESTORE) ? List.<Frame>of() : between) {
                    List<List<Integer>> cells = Glass.dots(frame);
                    assertTrue(
                            IntStream.range(0, cells.size())
                                    .allMatch(cell -> cells.get(cell).equals(before.get(cell))
                                            || cells.get(cell).equals(after.get(cell))
                                            || cells.get(cell).stream().allMatch(line -> line == 0)),
                            design::toString);
                }
            }
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aTraceReplaysToTheDesignsOwnFrame(int seed) throws IOException, RecordingException {
        RandomDesign design = new RandomDesign(seed);
        Path file = Tool.write(folder.resolve("r.lcd"), design.toString());
        assertEquals(0, Cli.run("trace", file, "-o", folder.resolve("r.vcd")).status());
        ReplayResult replayed = new Replay(design.program.display()).play(folder.resolve("r.vcd"));
        Simulation preview = new Simulation(design.program);
        preview.show("s2");
        assertEquals(Glass.dots(preview.frame()), Glass.dots(replayed.frame()));
        assertEquals(List.of(), replayed.violations());
    }
}
