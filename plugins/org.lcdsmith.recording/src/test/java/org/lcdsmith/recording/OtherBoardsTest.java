package org.lcdsmith.recording;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.lcdsmith.emulator.Pins;

/** Other sizes, buses and ways of waiting than those of the real recordings, begun at any point. */
class OtherBoardsTest extends ReplayFixture {
    private static final String ALL_LINES = "D0,D1,D2,D3,D4,D5,D6,D7,RS,RW,E,E2";

    static Stream<Arguments> boards() {
        return Stream.of("20x4", "40x4", "16x1 split", "16x1")
                .flatMap(size -> IntStream.range(0, 4).mapToObj(kind -> Arguments.of(size, kind % 2 == 1, kind > 1)));
    }

    @ParameterizedTest
    @MethodSource("boards")
    void showsTheTextWhereverTheRecordingBegins(String size, boolean eightBit, boolean polls) throws Exception {
        Script script = new Script(eightBit);
        script.polls = polls;
        script.width = 2 * Script.US;
        script.initialise(!size.equals("16x1"));
        if (size.equals("40x4")) {
            script.enable = Pins.E2;
            script.initialise(true);
            script.enable = Pins.E;
        }
        script.command(0x40).text("\0\n\37\37\16\4\0\0");
        int last = script.changes.size();
        script.command(0x80).text("Top");
        String rows = secondText(size, script);
        List<String> wrong = new ArrayList<>();
        for (int first = 0; first <= last; first += Integer.getInteger("lcdsmith.cut.step", 7)) {
            Script cut = new Script(eightBit);
            cut.changes.clear();
            cut.changes.addAll(script.changes.subList(first, script.changes.size()));
            ReplayResult result = new Replay(Script.spec(size)).play(file(cut.vcd("", ALL_LINES)));
            String shown = result.frame().toString().replaceAll(" +\\|", "|").replace("\n", "");
            if (!shown.equals(rows) || result.violationCount() > 0) {
                wrong.add(first + shown + codes(result));
            }
        }
        assertEquals(List.of(), wrong);
    }

    /** Returns the rows that the module's address map then gives. */
    private static String secondText(String size, Script script) {
        switch (size) {
            case "20x4" -> {
                script.command(0xD4).text("last");
                return "|Top||||||last|";
            }
            case "40x4" -> {
                script.enable = Pins.E2;
                script.command(0xC0).text("last");
                return "|Top||||||last|";
            }
            default -> {
                script.command(size.equals("16x1") ? 0x88 : 0xC0).text("right");
                return "|Top     right|";
            }
        }
    }
}
