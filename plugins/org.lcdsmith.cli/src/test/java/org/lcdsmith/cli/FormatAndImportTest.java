package org.lcdsmith.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FormatAndImportTest {
    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @TempDir
    Path folder;

    private int run(Object... arguments) {
        return Main.run(
                Terminal.plain(out, err),
                Stream.of(arguments).map(Object::toString).toArray(String[]::new));
    }

    @Test
    void formatKeepsEncodingAndLineEndsAndSettles() throws IOException {
        Path file = Files.writeString(
                folder.resolve("a.lcd"), "\uFEFFdesign  d // Küche\r\nmodule 16x2", StandardCharsets.UTF_16LE);
        assertEquals(1, run("format", "--check", file));
        assertEquals(
                file + ":1: error: this is not formatted [unformatted]",
                err.toString().strip());
        assertEquals(0, run("format", file));
        assertEquals(
                "\uFEFFdesign d // Küche\r\n\r\nmodule 16x2\r\n", Files.readString(file, StandardCharsets.UTF_16LE));
        assertEquals(0, run("format", "--check", file));
        assertEquals(file.toString(), out.toString().strip());
    }

    @Test
    void formatLeavesWhatItCannotReadAndGoesOn() throws IOException {
        Path broken = Files.writeString(folder.resolve("broken.lcd"), "design  d screen {");
        Path legacy =
                Files.writeString(folder.resolve("legacy.lcd"), "design  d // Küche", StandardCharsets.ISO_8859_1);
        Path unknownModule = Files.writeString(folder.resolve("c.lcd"), "design  d module none");
        assertEquals(1, run("format", broken, legacy, unknownModule));
        assertEquals("design  d screen {", Files.readString(broken));
        assertEquals("design  d // Küche", Files.readString(legacy, StandardCharsets.ISO_8859_1));
        assertEquals("design d\n\nmodule none\n", Files.readString(unknownModule));
        assertTrue(err.toString().contains("[syntax]") && err.toString().contains("[encoding]"), err::toString);
        assertEquals(2, run("format", folder.resolve("missing.lcd")));
    }

    @Test
    void importPrintsGlyphsAndNotesWhatItSkips() throws IOException {
        Path sketch = Files.writeString(
                folder.resolve("a.ino"),
                "byte box[] = {31, 17, 17, 17, 17, 17, 31};\nint pins[] = {2, 3, 4, 5, 6, 7, 8, 9};");
        assertEquals(0, run("import", sketch));
        assertEquals("glyph box {\n  #####\n" + "  #...#\n".repeat(5) + "  #####\n}\n", out.toString());
        assertTrue(
                err.toString().startsWith(sketch + ":2: note: skipped `pins`: it looks like a list of pins"),
                err::toString);
    }

    @Test
    void helpExplainsACommand() {
        assertEquals(0, run("help", "import"));
        assertTrue(out.toString().startsWith("Usage: lcdsmith import"), out::toString);
    }

    @Test
    void importFailsWithNothingToImport() throws IOException {
        assertEquals(1, run("import", Files.writeString(folder.resolve("a.c"), "int main(void) {}")));
        assertEquals(1, run("import", Files.write(folder.resolve("a.bin"), new byte[] {1, 2, 0})));
        assertEquals(2, run("import", folder.resolve("missing.c")));
        assertEquals("", out.toString());
    }
}
