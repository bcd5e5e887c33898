package org.lcdsmith.recording;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcdsmith.emulator.Pins;

/** What a replay may claim, and what it may not. */
class JudgementTest extends ReplayFixture {
    private static final String NAMES = "-,-,-,-,D4,D5,D6,D7,RS,RW,E";

    private static Script hello(Script script) {
        return script.initialise(true).text("Hello").command(0xC2).text("world");
    }

    @Test
    void edgesInOneSampleAreAFaultOnlyAtAHighRate() throws Exception {
        Script script = new Script(false);
        script.setup = 0;
        hello(script);
        assertHello(play(script.vcd("$comment Acquisition with 7/8 channels at 1 MHz $end", NAMES)));
        assertHello(play(script.vcd()));
        assertEquals(List.of("address-setup"), codes(play(script.vcd("$comment 7/8 channels at 100 MHz $end", NAMES))));
    }

    @Test
    void unstatedRateOf12MegahertzIsRecognised() throws Exception {
        Script script = new Script(false);
        script.setup = 0;
        script.width = 1037;
        hello(script)
                .changes
                .replaceAll(change ->
                        new Script.Change(Math.round(change.nanos() * 12 / 1000 * 1000.0 / 12), change.pins()));
        ReplayResult result = play(script.vcd());
        assertHello(result);
        assertContains(result.report(), "resolution of 85 ns (inferred");
    }

    @Test
    void oneShortPulseLateInARecordingOfRoundTimesIsFound() throws Exception {
        Script script = Script.hello(false).text("x".repeat(1100));
        script.width = 100;
        assertEquals(List.of("enable-high"), codes(play(script.command(0x0C).vcd())));
    }

    @Test
    void shortWaitIsAFaultOnlyIfTheChipIsKnownToBeSlow() throws Exception {
        Script script = new Script(false);
        script.clearWait = 1400 * Script.US;
        ReplayResult result = play(hello(script).vcd());
        assertHello(result);
        // 1.53 ms at 270 kHz is 1.404 ms at 294.2 kHz.
        assertContains(
                result.report(), "1 wait would be too short only for a slow chip, one under 295 kHz", "Clear display");
        replay.oscillatorHertz(270_000);
        assertEquals("write-while-busy", codes(play(script.vcd())).get(0));
    }

    @Test
    void brokenRulesAreGroupedAndCounted() throws Exception {
        Script script = new Script(true)
                .initialise(true)
                .send(0, 0x01)
                .text("abc")
                .pause(3 * Script.MS)
                .text("d");
        assertContains(
                play(script.vcd()).report(),
                "|d               |\n|                |\n\n1 broken rule:\n  write-while-busy, 3 times:",
                "measured 3 us, required 1.180286 ms");
    }

    @Test
    void busyFlagReadAsLowOutranksTheDatasheet() throws Exception {
        Script script = new Script(false)
                .initialise(true)
                .send(0, 0x01)
                .send(Pins.RW, 0x80)
                .send(Pins.RW, 0x00);
        ReplayResult result =
                play(script.text("Hello").command(0xC2).text("world").vcd());
        assertHello(result);
        assertFalse(result.report().contains("slow chip"));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void recordingMayStartAtAnyChangeAfterInitialisation(boolean eightBit) throws Exception {
        Script whole = new Script(eightBit).initialise(true);
        int first = whole.changes.size() - 12;
        whole.command(0xC8).text("earlier").command(0xC3, 0x02).text("32").command(0x01);
        int last = whole.changes.size() - 6;
        whole.text("Hello").command(0xC2).text("world");
        for (int start = first; start <= last; start++) {
            Script cut = new Script(eightBit);
            cut.changes.clear();
            cut.changes.addAll(whole.changes.subList(start, whole.changes.size()));
            ReplayResult result = play(cut.vcd());
            assertHello(result);
            assertContains(result.report(), "starts after initialisation");
        }
    }

    @Test
    void textAloneIsBroughtIntoStep() throws Exception {
        ReplayResult result = play(new Script(false)
                .pulse(Pins.RS | 0x80)
                .pause(70 * Script.US)
                .text("ello")
                .vcd());
        assertEquals("ello", result.frame().text(0).strip());
        assertContains(result.report(), "second half of a byte", "4 characters sent before any address");
    }

    @Test
    void laterSlipOfANibbleIsNotExplainedAway() throws Exception {
        Script script = new Script(false)
                .command(0x80)
                .text("Hello, world!")
                .pulse(Pins.RS)
                .pause(Script.MS);
        long slip = script.now;
        for (int i = 0; i < 20; i++) {
            script.command(0xC0).text("x");
        }
        ReplayResult result = play(script.vcd());
        assertEquals("nibbles-out-of-step", result.violations().get(0).code());
        assertEquals(slip + 2 * Script.US, result.violations().get(0).nanos());
    }

    @Test
    void forgottenDisplayOnShows() throws Exception {
        Script script = new Script(false)
                .pulse(0x20)
                .pause(Script.MS)
                .command(0x28, 0x01, 0x06)
                .text("Hi");
        assertContains(play(script.vcd()).report(), "|                |\nThe display is off.");
    }

    @Test
    void missedPulsesAreBlamedOnTheSampleRate() throws Exception {
        Script script = hello(new Script(false));
        script.changes.replaceAll(change -> new Script.Change(change.nanos() / 1250 * 1250, change.pins()));
        String report = play(script.vcd()).report();
        assertContains(report, "too low to be sure", "Record at a higher rate");
        assertFalse(report.contains("broken rule"));
    }

    @Test
    void undrivenEnableDoesNotVouchForTheSampleRate() throws Exception {
        Script script = new Script(false)
                .pulse(0x20)
                .pause(Script.MS)
                .set(Pins.E | 0xF0)
                .pause(9 * Script.MS)
                .set(0xF0)
                .pause(Script.MS)
                .pulse(0x50);
        assertContains(play(script.vcd()).report(), "Whether every pulse of E was caught");
    }

    /** The times are the least that any chip allows at 3.3 V. */
    @ParameterizedTest
    @ValueSource(ints = {3, 4, 6, 8, 12, 16, 24, 25, 48, 50, 100, 500})
    void driverAtTheLimitsIsBlamelessAtAnyRate(int megahertz) throws Exception {
        Script script = new Script(false);
        script.setup = 60;
        script.width = 450;
        script.hold = 690;
        hello(script)
                .changes
                .replaceAll(change -> new Script.Change(
                        Math.round(Math.ceil(change.nanos() * megahertz / 1000.0) * 1000 / megahertz), change.pins()));
        assertHello(play(script.vcd()));
        assertHello(play(script.vcd("$comment 7/8 channels at " + megahertz + " MHz $end", NAMES)));
    }

    @Test
    void stopsAtTheTimeAskedFor() throws Exception {
        Script script = new Script(false).initialise(true).text("He");
        replay.until(script.now);
        assertEquals("He", play(script.text("llo").vcd()).frame().text(0).strip());
    }
}
