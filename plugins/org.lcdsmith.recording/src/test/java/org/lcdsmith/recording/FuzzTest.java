package org.lcdsmith.recording;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;

/** Seeded mutation of each format. The properties lcdsmith.fuzz.rounds and lcdsmith.fuzz.seed make a longer run. */
class FuzzTest extends ReplayFixture {
    private static final int ROUNDS = Integer.getInteger("lcdsmith.fuzz.rounds", 200);
    private static final List<String> PIECES = List.of(
            "\n",
            " ",
            ",",
            ";",
            "\"",
            "-",
            "#",
            "0",
            "x",
            "[",
            ":",
            "]",
            "$end",
            "$upscope",
            "$dumpoff",
            "e308",
            "T",
            "\0",
            "999999999",
            "9223372036854775807",
            "\uFEFF",
            "\u001B[2J",
            "µ",
            " fs",
            "GHz",
            "$var wire 0 ! ",
            "b",
            "probe99=");

    private final Random random = new Random(Long.getLong("lcdsmith.fuzz.seed", 1));

    private interface Packing {
        byte[] pack(byte[] content) throws IOException;
    }

    @Test
    void textFormats() {
        for (String text : List.of(
                FormatTest.simulation("lcd_data"),
                Script.hello(false).vcd("$comment 7/8 channels at 24 MHz $end", "-,-,-,-,D4,D5,D6,D7,RS,RW,E"),
                CsvTest.logic2(),
                CsvTest.sigrokWithTimes())) {
            fuzz(text.getBytes(StandardCharsets.UTF_8), content -> content);
        }
    }

    @Test
    void sessionArchive() throws IOException {
        fuzz(Files.readAllBytes(FormatTest.session(folder, 50_000, 0)), content -> content);
    }

    @Test
    void sessionMetadata() {
        byte[] samples = new byte[600];
        random.nextBytes(samples);
        fuzz(FormatTest.METADATA.getBytes(StandardCharsets.UTF_8), metadata -> {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
                FormatTest.add(zip, "metadata", metadata);
                FormatTest.add(zip, "logic-1-1", samples);
            }
            return bytes.toByteArray();
        });
    }

    private void fuzz(byte[] original, Packing packing) {
        int refused = 0;
        for (int round = 0; round < ROUNDS; round++) {
            byte[] content = original;
            for (int edits = random.nextInt(3); edits >= 0; edits--) {
                content = mutate(content);
            }
            byte[] damaged = content;
            refused += assertTimeoutPreemptively(
                            Duration.ofMinutes(1), () -> isRefused(packing.pack(damaged)), "round " + round)
                    ? 1
                    : 0;
        }
        assertTrue(refused > 0 && refused < ROUNDS, refused + " were refused, so the mutations miss the reader");
    }

    private boolean isRefused(byte[] content) throws IOException {
        try {
            assertFalse(replay.play(Files.write(folder.resolve("damaged"), content))
                    .report()
                    .contains("\u001B"));
            return false;
        } catch (RecordingException e) {
            assertFalse(
                    e.getMessage().contains("\u001B") || e.getMessage().contains("cannot be read. Check"),
                    e.getMessage());
            return true;
        }
    }

    /** Half of the edits fall in the header. */
    private byte[] mutate(byte[] bytes) {
        String text = new String(bytes, StandardCharsets.ISO_8859_1);
        int at = random.nextInt(1 + (random.nextBoolean() ? Math.min(300, text.length()) : text.length()));
        int end = Math.min(text.length(), at + 1 + random.nextInt(12));
        String head = text.substring(0, at);
        String piece = new String(
                PIECES.get(random.nextInt(PIECES.size())).getBytes(StandardCharsets.UTF_8),
                StandardCharsets.ISO_8859_1);
        String result =
                switch (random.nextInt(8)) {
                    case 0 -> head;
                    case 1 -> head + text.substring(end);
                    case 2 -> head + text.substring(at, end).repeat(1 + random.nextInt(40)) + text.substring(at);
                    case 3, 4 -> head + piece + text.substring(at);
                    default -> head + (char) random.nextInt(256) + text.substring(Math.min(text.length(), at + 1));
                };
        return result.getBytes(StandardCharsets.ISO_8859_1);
    }
}
