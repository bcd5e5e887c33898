package org.lcdsmith.recording;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;

class LimitTest extends ReplayFixture {
    private static final int DIRECTORY_ENTRY = 0x02014B50;
    private static final int DIRECTORY_END = 0x06054B50;

    /** A session of a million samples, with one number changed in the last zip record of a kind. */
    private Path session(int signature, int offset, int value) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            FormatTest.add(zip, "metadata", FormatTest.METADATA.getBytes(StandardCharsets.UTF_8));
            FormatTest.add(zip, "logic-1-1", new byte[3_000_000]);
        }
        ByteBuffer zip = ByteBuffer.wrap(bytes.toByteArray()).order(ByteOrder.LITTLE_ENDIAN);
        int at = zip.limit() - Integer.BYTES;
        while (zip.getInt(at) != signature) {
            at--;
        }
        return Files.write(
                folder.resolve("big.sr"), zip.putInt(at + offset, value).array());
    }

    @Test
    void sessionThatUnpacksToSomethingHugeIsRefusedUnread() throws Exception {
        assertContains(refusal(session(DIRECTORY_ENTRY, 24, 1_000_000_000)), "E never falls");
        assertContains(
                refusal(session(DIRECTORY_ENTRY, 24, 1_000_000_001)),
                "more than 1 GB",
                "Export it as VCD",
                "found: noise");
        assertContains(refusal(session(DIRECTORY_ENTRY, 24, 1000)), "more than its stated size");
    }

    @Test
    void hugeZipDirectoryIsNotLoaded() throws Exception {
        assertContains(refusal(session(DIRECTORY_END, 8, -1)), "more than 65,000 entries");
        assertContains(refusal(session(DIRECTORY_END, 12, 8_000_001)), "more than 8 MB");
    }

    @Test
    void vcdHeaderIsLimited() throws Exception {
        String vector = "$var wire 64 ! wide $end\n";
        assertHello(play(vector.repeat(3124) + Script.hello(false).vcd()));
        assertContains(refusal(file(vector.repeat(3126))), "more than 200,000 bits");
        assertContains(refusal(file("$comment " + "word ".repeat(1_600_001))), "header of more than 8 MB");
        assertContains(refusal(file("$scope module deep $end\n".repeat(5000))), "header of more than 8 MB");
    }

    @Test
    void linesAndTimesAreLimited() throws Exception {
        assertContains(refusal(file("x".repeat(16_001))), "line of more than 16,000 bytes");
        assertContains(refusal(file(CsvTest.logic2() + "1e10,0,0,0,0,0,0\n")), "time beyond");
        assertContains(refusal(file(Script.hello(false).vcd() + "#2000000000000000000\n")), "time beyond");
    }
}
