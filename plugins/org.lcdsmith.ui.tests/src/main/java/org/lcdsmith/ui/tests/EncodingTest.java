package org.lcdsmith.ui.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Files as people save them, in a project whose default is Windows-1252. */
class EncodingTest extends WorkbenchFixture {
    private static final String TEXT = DESIGN.replace("Hello", "K\u00FCche");

    static Stream<Arguments> forms() {
        return Stream.of(
                Arguments.of("UTF-8", "", "\n"),
                Arguments.of("UTF-8", "\uFEFF", "\r\n"),
                Arguments.of("UTF-8", "", "\r"),
                Arguments.of("UTF-16LE", "\uFEFF", "\r\n"),
                Arguments.of("UTF-16BE", "\uFEFF", "\n"),
                Arguments.of("UTF-16LE", "", "\n"),
                Arguments.of("UTF-32LE", "\uFEFF", "\n"));
    }

    @BeforeEach
    void defaultToLegacyEncoding() throws CoreException {
        project.setDefaultCharset("Cp1252", null);
    }

    @ParameterizedTest
    @MethodSource("forms")
    void isReadRightAndSavedAsItWas(String charset, String mark, String lineEnd) throws CoreException, IOException {
        String text = TEXT.replace("\n", lineEnd);
        Editor editor = Editor.open(file("demo.lcd", (mark + text).getBytes(charset)));
        assertEquals(text, editor.text());
        Preview.untilRow(0, "K?che");

        editor.at("che|\"").type("n").save();

        assertArrayEquals(
                (mark + text.replace("che\"", "chen\"")).getBytes(charset), Files.readAllBytes(onDisk("demo.lcd")));
        Ui.until("the sources", project.getFile("out/demo.c")::exists);
    }

    @ParameterizedTest
    @MethodSource("forms")
    void isFormattedAndSavedAsItWasOutsideTheWorkspace(
            String charset, String mark, String lineEnd, @TempDir Path folder) throws CoreException, IOException {
        String text = mark + TEXT.replace("\n", lineEnd);
        Path file = Files.write(
                folder.resolve("far away.lcd"),
                text.replace("{" + lineEnd + "  row", "{ row").getBytes(charset));
        Editor editor = Editor.open(file);
        Preview.untilRow(0, "K?che");
        editor.command("org.lcdsmith.ui.format");
        editor.save();
        Function<String, String> hex = piece -> HexFormat.of().formatHex(piece.getBytes(Charset.forName(charset)));
        String saved = HexFormat.of().formatHex(Files.readAllBytes(file));
        assertTrue(saved.startsWith(hex.apply(mark + "design demo" + lineEnd)), saved);
        assertTrue(saved.endsWith(hex.apply(text.substring(text.indexOf("screen home")))), saved);
    }

    @Test
    void aLegacyEncodingIsNamedAsTheCauseAndSavingLosesNoLetter() throws CoreException, IOException {
        Editor editor = Editor.open(file("demo.lcd", TEXT.getBytes("Cp1252")));
        Ui.untilContains("\u00FC: The file is not UTF-8 here", editor::problems);
        Ui.untilContains("legacy encoding", Preview::status);
        editor.at("che|\"").type("n").save();
        assertArrayEquals(TEXT.replace("che\"", "chen\"").getBytes("Cp1252"), Files.readAllBytes(onDisk("demo.lcd")));
        Ui.untilContains("legacy encoding", () -> markers(project));
        assertFalse(Files.exists(onDisk("out")));
    }

    @Test
    void aWrongEncodingSetOnTheFileIsNamedAsTheCause() throws CoreException {
        IFile file = file("demo.lcd", TEXT);
        file.setCharset("Cp1252", null);
        Editor editor = Editor.open(file);
        Ui.untilContains("is set to read this file as windows-1252", editor::problems);
        file.setCharset(null, null);
        Preview.untilRow(0, "K?che");
    }
}
