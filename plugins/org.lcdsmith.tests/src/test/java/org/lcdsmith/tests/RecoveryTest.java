package org.lcdsmith.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcdsmith.compiler.program.Program;
import org.lcdsmith.emulator.Frame;
import org.lcdsmith.ide.preview.Board;
import org.lcdsmith.ide.preview.Firmware;
import org.lcdsmith.runtime.LcdBackpackLink;
import org.lcdsmith.runtime.LcdDisplay;
import org.lcdsmith.runtime.LcdGlass;
import org.lcdsmith.runtime.LcdI2cBus;
import org.lcdsmith.runtime.LcdScreen;
import org.lcdsmith.runtime.LcdStep;
import org.lcdsmith.tests.rig.Call;
import org.lcdsmith.tests.rig.Designs;
import org.lcdsmith.tests.rig.HostedC;
import org.lcdsmith.tests.rig.Run;

/** What the Java runtime does when the display is disturbed or missing. */
class RecoveryTest {
    private static final String SCREEN = " field n: number 0 to 99 screen s { row 0: \"Ä\", n }";

    @ParameterizedTest
    @ValueSource(strings = {"bus 4-bit", "bus 8-bit", "bus 4-bit wait busy-flag"})
    void restoreUndoesNoiseAndKeepsTheValues(String bus) {
        Program program = Designs.program("design t module 16x2 " + bus + SCREEN);
        Random random = new Random(3);
        for (int pulses = 1; pulses < 40; pulses++) {
            Board board = new Board(program, (nanos, pins) -> {});
            Firmware firmware = new Firmware(program, board);
            List.of(Call.INIT, Call.show("s"), Call.set("n", "42")).forEach(call -> call.on(firmware, board));
            Frame before = board.emulator().frame(0);
            for (int pulse = 0; pulse < pulses; pulse++) {
                board.setRs(random.nextBoolean());
                board.setData(random.nextInt(1 << program.connection().dataLines()));
                board.setE(true);
                board.delayMicros(1);
                board.setE(false);
                board.delayMicros(3000);
            }
            firmware.restore();
            assertEquals(before, board.emulator().frame(0), "after " + pulses + " stray pulses");
        }
    }

    @Test
    void aMissingBackpackIsAskedOnceAndThenLeftAlone() {
        List<Integer> writes = new ArrayList<>();
        List<Integer> waits = new ArrayList<>();
        LcdI2cBus nobody = new LcdI2cBus() {
            @Override
            public boolean write(int address, byte[] bytes, int count) {
                writes.add(count);
                return false;
            }

            @Override
            public void delayMicros(int micros) {
                waits.add(micros);
            }
        };
        LcdDisplay display = new LcdDisplay(
                new LcdGlass(new LcdBackpackLink(nobody, 0x27, 0).wired(1, 4, 0, 16, 32, 64, 128), 1, 0, 2),
                false,
                new LcdStep[] {LcdStep.release(1)});
        display.init();
        display.show(new LcdScreen('a', 'b'));
        assertFalse(display.responding());
        assertEquals(1, writes.size());
        display.restore();
        assertEquals(2, writes.size());
        assertEquals(1, waits.size(), "a restore that finds nobody does not wait");
    }

    @Test
    void aRestlessFieldStarvesNoOther() {
        Program program = Designs.program(
                "design t module 16x2 updates polled field b: bar 0 to 4, width 1 screen s { row 0: b row 1: \"steady\" }");
        List<Call> calls = new ArrayList<>(List.of(Call.INIT, Call.show("s")));
        IntStream.range(0, 200).forEach(step -> calls.addAll(List.of(Call.set("b", "" + step % 3), Call.poll(1))));
        assertEquals("steady", Run.preview(program, calls).lastFrame().text(1).strip());
    }

    @Test
    void aLoopThatSetsTheSameValuesLetsPollingFinish(@TempDir Path folder) {
        Program program = Designs.program(
                "design t module 16x2 updates polled field n: number 0 to 99 screen s { row 0: n cursor blink at row 1 column 9 }");
        List<Call> calls = new ArrayList<>(List.of(Call.INIT));
        IntStream.range(0, 60)
                .forEach(step -> calls.addAll(List.of(Call.show("s"), Call.set("n", "42"), Call.poll(1))));
        for (Run run : List.of(Run.preview(program, calls), HostedC.run(program, calls, folder))) {
            // The cursor is parked only when nothing is left to do.
            assertEquals(0x49, run.board.emulator().controller(0).addressCounter());
        }
    }

    @Test
    void displayOffHidesAndKeeps() {
        Program program = Designs.program("design t module 16x2 bus i2c pcf8574 0x27, wiring mjkdz" + SCREEN);
        Run run = Run.preview(
                program,
                List.of(
                        Call.INIT,
                        Call.show("s"),
                        new Call(Call.Kind.DISPLAY, "", "false"),
                        Call.set("n", "7"),
                        new Call(Call.Kind.BACKLIGHT, "", "false"),
                        Call.RESTORE,
                        new Call(Call.Kind.DISPLAY, "", "true")));
        assertTrue(Glass.dots(run.frames.get(5)).stream().flatMap(List::stream).allMatch(line -> line == 0));
        assertEquals('7', run.lastFrame().code(0, 2));
        assertFalse(run.board.isBacklightOn());
    }
}
