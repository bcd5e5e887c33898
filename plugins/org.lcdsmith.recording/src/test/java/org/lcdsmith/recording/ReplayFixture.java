package org.lcdsmith.recording;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.lcdsmith.emulator.Violation;

abstract class ReplayFixture {
    @TempDir
    Path folder;

    final Replay replay = new Replay(Script.spec("16x2"));

    Path file(String text) throws IOException {
        return Files.writeString(folder.resolve("capture"), text);
    }

    ReplayResult play(String vcd) throws IOException, RecordingException {
        return replay.play(file(vcd));
    }

    String refusal(Path file) {
        return assertThrows(RecordingException.class, () -> replay.play(file)).getMessage();
    }

    static List<String> codes(ReplayResult result) {
        return result.violations().stream().map(Violation::code).distinct().toList();
    }

    static void assertHello(ReplayResult result) {
        assertEquals("|Hello           |\n|  world         |", result.frame().toString());
        assertEquals(List.of(), result.violations());
    }

    static void assertContains(String text, String... parts) {
        for (String part : parts) {
            assertTrue(text.contains(part), () -> "\"" + part + "\" is not in:\n" + text);
        }
    }
}
