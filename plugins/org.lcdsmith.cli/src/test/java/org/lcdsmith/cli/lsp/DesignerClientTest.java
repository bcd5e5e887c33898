package org.lcdsmith.cli.lsp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lcdsmith.cli.lsp.ServerProcess.at;
import static org.lcdsmith.cli.lsp.ServerProcess.quoted;
import static org.lcdsmith.cli.lsp.ServerProcess.range;
import static org.lcdsmith.cli.lsp.ServerProcess.text;

import com.google.gson.JsonElement;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The custom requests and generating on save, from a client that can show everything. */
class DesignerClientTest {
    private static final String DESIGN = """
            design d module 16x2
            glyph dot { #.... ..... ..... ..... ..... ..... ..... }
            field n: text 8, window 4, sample "abcdefgh"
            screen a { row 0: "<b>" }
            screen b { row 0: dot, "x" }
            screen c { row 0: n }
            """;

    @TempDir
    static Path folder;

    private static ServerProcess server;
    private static int documents;

    private final Path file = folder.resolve("project").resolve(documents++ + ".lcd");
    private final String uri = file.toUri().toString();

    @BeforeAll
    static void start() throws IOException {
        server = new ServerProcess(
                "{workspaceFolders: [{name: 'p', uri: '"
                        + Files.createDirectory(folder.resolve("project")).toUri()
                        + "'}], initializationOptions: {images: true, generateOnSave: true},"
                        + " capabilities: {textDocument: {hover: {contentFormat: ['markdown']}, completion: {completionItem: {snippetSupport: true}}, documentSymbol: {hierarchicalDocumentSymbolSupport: true}}}}");
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    private JsonElement ask(String method, String members) {
        return server.result("lcdsmith/" + method, "{uri: '" + uri + "', " + members + "}");
    }

    private static boolean isLit(JsonElement preview, int cell) throws IOException {
        JsonElement picture = at(preview, "screen.picture");
        BufferedImage image =
                ImageIO.read(new ByteArrayInputStream(Base64.getDecoder().decode(text(picture, "png"))));
        return (image.getRGB(
                                at(picture, "cells." + cell + ".x").getAsInt(),
                                at(picture, "cells." + cell + ".y").getAsInt())
                        & 0xFFFFFF)
                == at(picture, "colours.lit").getAsInt();
    }

    private void save(String target, String text) {
        server.open(target, text);
        server.send("textDocument/didSave", "{textDocument: {uri: '" + target + "'}}");
    }

    @Test
    void hoversHavePicturesAndEscapeUsersText() {
        server.open(uri, DESIGN + "fi");
        String document = "{textDocument: {uri: '" + uri + "'}, position: ";
        assertTrue(text(
                        server.result("textDocument/completion", document + "{line: 6, character: 2}}"),
                        "items.1.textEdit.newText")
                .startsWith("field ${1:name}: number ${2:0}"));
        assertEquals(
                "row 0", text(server.result("textDocument/documentSymbol", document + "null}"), "4.children.0.name"));
        server.open(uri, DESIGN);
        String hover =
                text(server.result("textDocument/hover", document + "{line: 3, character: 19}}"), "contents.value");
        assertTrue(hover.startsWith("**\"\\<\" U+003C less-than sign**\n\n![dots](data:image/svg+xml;base64,"), hover);
    }

    @Test
    void thePreviewFollowsTheCaretAndShowsAStrokeBeforeItIsAnEdit() throws IOException {
        server.open(uri, DESIGN);
        JsonElement preview = ask("preview", "screen: 'a', follow: true, caret: {line: 4, character: 19}");
        assertEquals(
                "b dot 0 1 of 8",
                String.join(
                        " ",
                        text(preview, "screen.name"),
                        text(preview, "glyph.name"),
                        text(preview, "screen.selected"),
                        text(preview, "screen.slots.summary")));
        assertTrue(isLit(preview, 0));
        assertFalse(isLit(ask("preview", "screen: 'b', stroke: {dots: [{x: 0, y: 0}], lit: false}"), 0));
        assertTrue(isLit(ask("preview", "screen: 'b'"), 0));
    }

    @Test
    void valuesAreTriedAndMarqueesRun() {
        server.open(uri, DESIGN);
        assertEquals("0", text(ask("preview", "screen: 'a'"), "screen.nextMillis"));
        JsonElement first = ask("preview", "screen: 'c', values: {n: '12345678'}");
        assertEquals("1234", text(first, "screen.text.0").strip());
        assertEquals(
                "2345",
                text(
                                ask(
                                        "preview",
                                        "screen: 'c', values: {n: '12345678'}, advanceMillis: "
                                                + text(first, "screen.nextMillis")),
                                "screen.text.0")
                        .strip());
        assertEquals(
                "abcd", text(ask("preview", "screen: 'c'"), "screen.text.0").strip());
    }

    @Test
    void aBrokenDesignHasNoScreenButItsGlyph() {
        server.open(uri, DESIGN + "screen");
        JsonElement preview = ask("preview", "screen: 'a'");
        assertFalse(preview.getAsJsonObject().has("screen"));
        assertEquals("dot", text(preview, "glyph.name"));
        assertTrue(text(preview, "error").startsWith("Line 7: "), preview::toString);
    }

    @Test
    void gesturesAreEditsForOneVersion() {
        server.open(uri, DESIGN);
        JsonElement paint = ask(
                "editGlyph", "version: 1, glyph: 'dot', action: 'paint', stroke: {dots: [{x: 1, y: 1}], lit: true}");
        assertEquals("1:18-1:23 .#...", range(paint, "edits.0.range") + " " + text(paint, "edits.0.newText"));
        JsonElement move = ask("editScreen", "version: 1, screen: 'a', action: 'move', item: 0, row: 0, column: 3");
        assertEquals(" column 3 3:27-3:32", text(move, "edits.0.newText") + " " + range(move, "selection"));
        assertEquals(
                "The text has changed in the meantime. Try again.",
                text(
                        server.error(
                                "lcdsmith/editGlyph",
                                "{uri: '" + uri + "', version: 0, glyph: 'dot', action: 'clear'}"),
                        "message"));
    }

    @Test
    void glyphsComeInAndGoOut() {
        server.open(uri, DESIGN);
        JsonElement imported = ask(
                "importGlyphs", "text: " + quoted("box = [31, 17, 17, 17, 17, 17, 31]\npins = [1, 2, 3, 4, 5, 6, 7]"));
        assertTrue(text(imported, "edits.0.newText").contains("glyph box {\n  #####\n  #...#"));
        assertTrue(text(imported, "skipped.0").startsWith("line 2: skipped `pins`"));
        assertTrue(ask("glyphBytes", "glyph: 'dot'").getAsString().contains("0x10, // #...."));
        assertTrue(text(ask("export", "screen: 'b'"), "svg").contains("<svg"));
    }

    @Test
    void aNewDesignIsGeneratedOnSaving() {
        JsonElement catalogue = server.result("lcdsmith/catalogue", "null");
        save(
                uri,
                server.result(
                                "lcdsmith/newDesign",
                                "{fileName: 'my clock.lcd', module: " + at(catalogue, "modules.0.name") + ", bus: "
                                        + at(catalogue, "buses.0.name") + ", target: 'c'}")
                        .getAsString());
        assertTrue(text(server.notification("window/logMessage"), "message").startsWith("Generated "));
        assertTrue(Files.exists(file.resolveSibling("generated/my_clock.h")));
    }

    @Test
    void onlyTheCommandWritesOutsideTheWorkspaceFolder() {
        save(folder.resolve("loose.lcd").toUri().toString(), DESIGN + "generate c to \"outside\"");
        save(uri, DESIGN + "generate c to \"../outside\"");
        assertTrue(text(server.notification("window/showMessage"), "message").contains("is outside"));
        assertFalse(Files.exists(folder.resolve("outside")));
        assertEquals(
                2,
                server.result("lcdsmith/generate", "{uri: '" + uri + "'}")
                        .getAsJsonArray()
                        .size());
        assertTrue(Files.exists(folder.resolve("outside/d.c")));
    }
}
