package org.lcdsmith.ui.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import org.eclipse.core.runtime.CoreException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files as people save them, in a project whose default is Windows-1252. */
class EncodingTest extends WorkbenchFixture {
    private static final String TEXT = DESIGN.replace("Hello", "K\u00FCche");

    @BeforeEach
    void defaultToLegacyEncoding() throws CoreException {
        project.setDefaultCharset("Cp1252", null);
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,false,LF",
        "UTF-8,true,CRLF",
        "UTF-8,false,CR",
        "UTF-16LE,true,CRLF",
        "UTF-16BE,true,LF",
        "UTF-16LE,false,LF",
        "UTF-32LE,true,LF"
    })
    void isReadRightAndSavedAsItWas(String charset, boolean mark, String lineEnd) throws CoreException, IOException {
        String text = TEXT.replace("\n", lineEnd.replace("CR", "\r").replace("LF", "\n"));
        String prefix = mark ? "\uFEFF" : "";
        Editor editor = Editor.open(file("demo.lcd", (prefix + text).getBytes(charset)));
        assertEquals(text, editor.text());
        Preview.untilRow(0, "K?che");

        editor.at("che|\"").type("n").save();

        assertArrayEquals(
                (prefix + text.replace("che\"", "chen\"")).getBytes(charset), Files.readAllBytes(onDisk("demo.lcd")));
        Ui.until("the sources", project.getFile("out/demo.c")::exists);
    }

    @Test
    void aLegacyEncodingIsNamedAsTheCause() throws CoreException, IOException {
        Editor editor = Editor.open(file("demo.lcd", ("// K\u00FCche\n" + DESIGN).getBytes("Cp1252")));
        Ui.untilContains("legacy encoding", editor::problems);
        Ui.untilContains("legacy encoding", Preview::status);
    }
}
