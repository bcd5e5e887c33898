package org.lcdsmith.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReplayCommandTest {
    /** One instruction whose E pulse of 300 ns is enough at 5 V, but not for the 450 ns under 4.5 V. */
    private static final String SHORT_PULSE = """
            Time [ns],RS,E,D4,D5,D6,D7
            0,0,0,1,1,0,0
            1001,0,1,1,1,0,0
            1301,0,0,1,1,0,0
            1408,0,0,0,1,0,0
            """;

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @TempDir
    Path folder;

    private int replay(String content, String... options) throws IOException {
        Path file = folder.resolve("capture.csv");
        if (!content.isEmpty()) {
            Files.writeString(file, content);
        }
        return Main.run(
                Terminal.plain(out, err),
                Stream.concat(Stream.of("replay", file.toString(), "--module", "16x2"), Stream.of(options))
                        .toArray(String[]::new));
    }

    @Test
    void brokenRuleIsAFindingAndNoFailure() throws IOException {
        assertEquals(0, replay(SHORT_PULSE));
        assertTrue(out.toString().contains("measured 300 ns, required 450 ns"), out::toString);
    }

    @Test
    void supplyAndControllerChooseTheLimits() throws IOException {
        assertEquals(0, replay(SHORT_PULSE, "--supply", "5V", "--controller", "hd44780"));
        assertTrue(out.toString().contains("No rule was broken."), out::toString);
        assertTrue(out.toString().contains("Limits: Hitachi HD44780U at 5 V."), out::toString);
    }

    @Test
    void statusTellsAnUnreadableFileFromAForeignOne() throws IOException {
        assertEquals(2, replay(""));
        assertEquals(1, replay("design d"));
    }

    @Test
    void aPictureOfNoKnownKindIsRefusedBeforePlaying() throws IOException {
        assertEquals(2, replay(SHORT_PULSE, "-o", folder.resolve("a.jpg").toString()));
        assertEquals("", out.toString());
    }

    @Test
    void tallCellsNeedAOneLineModule() throws IOException {
        assertEquals(2, replay(SHORT_PULSE, "--dots", "5x10"));
        assertTrue(err.toString().contains("cannot have cells of 5x10 dots"), err::toString);
    }
}
