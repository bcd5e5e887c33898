package org.lcdsmith.recording;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.lcdsmith.emulator.Emulator;
import org.lcdsmith.emulator.Pins;
import org.lcdsmith.hardware.Catalogue;
import org.lcdsmith.hardware.DisplayModule;
import org.lcdsmith.hardware.DisplaySpec;

class TraceTest extends ReplayFixture {
    private static String vcd(DisplaySpec spec, Script script) throws IOException {
        StringWriter out = new StringWriter();
        new Trace(spec, script::play).writeVcd(out);
        return out.toString();
    }

    @Test
    void listsTimesAndMeanings() {
        Script script = new Script(true).command(0x38).text("A");
        assertEquals("""
                     time (ms)  E   RS  R/W  byte  meaning
                     50.002000  E   0   W    0x38  Function set: 8-bit, 2 lines, 5x8
                     50.075000  E   1   W    0x41  Write 'A' to DDRAM 0x00
                """, new Trace(Script.spec("16x2"), script::play).listing());
    }

    @Test
    void timescaleIsTheCoarsestThatIsExact() throws IOException {
        Script script = Script.hello(false);
        assertContains(vcd(Script.spec("16x2"), script), "$timescale 1 us $end");
        script.width = 450;
        assertContains(vcd(Script.spec("16x2"), script.text("!")), "$timescale 10 ns $end");
    }

    /** The times straddle their limits, so that a nanosecond lost in the file would change the violations. */
    @Test
    void anyTraceReplaysToItsOwnFrameAndViolations() throws Exception {
        Random random = new Random(7);
        for (DisplayModule size : Catalogue.sizes()) {
            for (boolean eightBit : List.of(false, true)) {
                DisplaySpec spec = size.spec();
                Script script = randomScript(random, spec, eightBit);
                Emulator direct = new Emulator(spec);
                script.play(direct::drive);
                ReplayResult result = new Replay(spec).play(file(vcd(spec, script)));
                assertEquals(direct.frame(script.now), result.frame(), size.name());
                assertEquals(direct.violations().toString(), result.violations().toString(), size.name());
            }
        }
    }

    private static Script randomScript(Random random, DisplaySpec spec, boolean eightBit) {
        Script script = new Script(eightBit);
        int controllers = spec.geometry().controllers();
        script.now = (38 + random.nextInt(4)) * Script.MS;
        script.enable = controllers == 2 ? Pins.E | Pins.E2 : Pins.E;
        script.initialise(spec.geometry().twoLineMode());
        for (int step = 0; step < 100; step++) {
            script.enable = random.nextInt(controllers) == 0 ? Pins.E : Pins.E2;
            script.width = 449 + random.nextInt(3);
            script.setup = 59 + random.nextInt(3);
            switch (random.nextInt(6)) {
                case 0 -> script.command(0x40 + random.nextInt(0xC0));
                case 1 ->
                    script.send(Pins.RS, 'x')
                            .send(Pins.RW, 0)
                            .pause(script.wait)
                            .send(Pins.RW, 0);
                default -> script.text(Character.toString(random.nextInt(256)));
            }
        }
        return script;
    }

    @Test
    void sigrokReadsTheVcd() throws Exception {
        Script script = new Script(false);
        script.width = 455;
        script.initialise(true).text("Hello").command(0xC2).text("world");
        Path vcd = file(vcd(Script.spec("16x2"), script));
        Path session = folder.resolve("converted.sr");
        ProcessBuilder sigrok =
                new ProcessBuilder("sigrok-cli", "-I", "vcd", "-i", vcd.toString(), "-o", session.toString());
        Process process;
        try {
            process = sigrok.redirectErrorStream(true)
                    .redirectOutput(folder.resolve("log").toFile())
                    .start();
        } catch (IOException e) {
            process = abort("sigrok-cli is not installed");
        }
        assertEquals(0, process.waitFor());
        assertHello(replay.play(session));
    }
}
