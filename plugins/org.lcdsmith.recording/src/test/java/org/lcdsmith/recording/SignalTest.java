package org.lcdsmith.recording;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcdsmith.emulator.Pins;

class SignalTest extends ReplayFixture {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "-,-,-,-,d4,d5,d6,d7,rs,rw,e",
                "-,-,-,-,DB4,DB5,DB6,DB7,RS,R/W,Enable",
                "-,-,-,-,D0,D1,D2,D3,RS,-,EN",
                "data0,en,-,-,LCD_D4,LCD_D5,LCD_D6,LCD_D7,LCD_RS,-,LCD_EN",
                "D0,D1,D2,D3,DB4,DB5,DB6,DB7,RS,D5,E",
                "D0,D1,D2,D3,D4,D5,D6,D7,RS,RW,E",
                "-,-,-,-,data [4],data [5],data [6],data [7],rs,rw,e",
                "-,-,-,-,D4 (PB0),D5 (PB1),D6 (PB2),D7 (PB3),RS (PD2),-,PD3/E"
            })
    void findsTheUsualNamesOfAFourBitBus(String names) throws Exception {
        ReplayResult result = play(Script.hello(false).vcd("", names));
        assertHello(result);
        assertContains(result.report(), "4-bit bus");
    }

    @Test
    void vectorNamedAfterItsLinesBeatsASimulatorsOwnSignals() throws Exception {
        String names =
                "LCD_DATA_OUT [4],LCD_DATA_OUT [5],LCD_DATA_OUT [6],LCD_DATA_OUT [7],D4-D7 [0],D4-D7 [1],D4-D7 [2],D4-D7 [3],RS,RW,E";
        ReplayResult result = play(Script.hello(false).vcd("", names));
        assertHello(result);
        assertContains(result.report(), "Signals: d4=D4-D7[0], d5=D4-D7[1], d6=D4-D7[2], d7=D4-D7[3].");
    }

    @Test
    void readWriteStuckHighIsPointedOut() throws Exception {
        Script script = Script.hello(false);
        script.changes.replaceAll(change -> new Script.Change(change.nanos(), change.pins() | Pins.RW));
        assertContains(play(script.vcd()).report(), "R/W is high at every pulse");
    }

    @Test
    void tellsTheEightBitBus() throws Exception {
        ReplayResult result = play(Script.hello(true).vcd());
        assertHello(result);
        assertContains(result.report(), "8-bit bus");
    }

    @Test
    void mapOverridesAnAnalysersDefaultNames() throws Exception {
        replay.signal("RS", "d0").signal("e", "D1");
        replay.signal("d4", "D2").signal("d5", "D3").signal("db6", "D4").signal("d7", "D5");
        assertHello(play(Script.hello(false).vcd("", "D6,D7,-,-,D2,D3,D4,D5,D0,-,D1")));
    }

    @Test
    void secondEnableDrivesTheLowerRows() throws Exception {
        Script script = new Script(false);
        script.enable = Pins.E | Pins.E2;
        script.initialise(true).text("both");
        script.enable = Pins.E2;
        script.text(" lower");
        ReplayResult result =
                new Replay(Script.spec("40x4")).play(file(script.vcd("", "-,-,-,-,D4,D5,D6,D7,RS,RW,E1,E2")));
        assertEquals("both", result.frame().text(0).strip());
        assertEquals("both lower", result.frame().text(2).strip());
    }

    @Test
    void missingSignalIsNamedWithTheRemedyAndTheSignalsFound() throws Exception {
        assertContains(
                refusal(file(Script.hello(false).vcd("", "-,-,-,-,D4,D5,D6,D7,CH1,RW,E"))),
                "no signal was found for RS.",
                "--signal rs=NAME",
                "Signals found: D4, D5, D6, D7, CH1, RW, E");
        assertContains(refusal(file(Script.hello(true).vcd("", "D0,D1,D2,D3,D4,D5,D6,-,RS,RW,E"))), "found for D7.");
        assertContains(refusal(file(Script.hello(true).vcd("", "-,-,-,-,D4,D5,D6,D7,RS,RW,E"))), "for D0, D1, D2, D3.");
    }

    @Test
    void doubtfulOrSilentEnableIsRefused() throws Exception {
        assertContains(refusal(file(Script.hello(false).vcd("", "EN,-,-,-,D4,D5,D6,D7,RS,RW,E"))), "could be E");
        assertContains(refusal(file(Script.hello(false).vcd("", "E,-,-,-,D4,D5,D6,D7,RS,RW,clk"))), "E never falls");
    }

    @Test
    void badMapIsRefused() throws Exception {
        replay.signal("rs", "CH9");
        assertContains(refusal(file(Script.hello(false).vcd())), "no signal is called \"CH9\"", "Signals found: D4");
        replay.signal("rs", "RS").signal("clock", "E");
        assertContains(refusal(file(Script.hello(false).vcd())), "no line \"clock\"");
    }
}
