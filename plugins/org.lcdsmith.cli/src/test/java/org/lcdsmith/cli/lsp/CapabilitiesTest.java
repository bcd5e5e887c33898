package org.lcdsmith.cli.lsp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.lcdsmith.cli.lsp.ServerProcess.at;
import static org.lcdsmith.cli.lsp.ServerProcess.range;
import static org.lcdsmith.cli.lsp.ServerProcess.text;

import com.google.gson.JsonElement;
import java.io.IOException;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** A client that announces some capabilities gets only what version 3.17 of the protocol then allows. */
class CapabilitiesTest {
    private static final String URI = "untitled:1";
    private static ServerProcess server;

    @BeforeAll
    static void start() throws IOException {
        server = new ServerProcess(
                "{capabilities: {workspace: {applyEdit: true}, textDocument: {hover: {contentFormat: ['plaintext', 'markdown']}}}}");
        server.open(
                URI,
                "design d module 16x2\nglyph dot { #.... ..... ..... ..... ..... ..... ..... }\nscreen s { row 0: dit }");
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    private static JsonElement ask(String method, String members) {
        return server.result("textDocument/" + method, "{textDocument: {uri: '" + URI + "'}, " + members + "}");
    }

    @Test
    void aHoverIsInTheFormatThatComesFirst() {
        assertEquals("plaintext", text(ask("hover", "position: {line: 1, character: 7}"), "contents.kind"));
    }

    @Test
    void aCompletionHasOneOfTheFirstKindsAndNoMarkdown() {
        JsonElement glyph = at(ask("completion", "position: {line: 2, character: 19}"), "items.0");
        assertEquals("dot 6", text(glyph, "label") + " " + text(glyph, "kind"));
        assertFalse(glyph.getAsJsonObject().has("documentation"));
    }

    @Test
    void aQuickFixIsACommandThatAsksTheClientToApplyItsEdit() {
        JsonElement fix = at(
                ask(
                        "codeAction",
                        "range: {start: {line: 2, character: 19}, end: {line: 2, character: 19}}, context: {diagnostics: []}"),
                "0");
        assertFalse(fix.getAsJsonObject().has("edit"));
        server.ask("workspace/executeCommand", fix.toString());
        JsonElement edits = at(server.notification("workspace/applyEdit"), "edit.changes." + URI);
        assertEquals("2:18-2:21 dot", range(edits, "0.range") + " " + text(edits, "0.newText"));
        assertEquals(
                "-32602", text(server.error("workspace/executeCommand", "{command: 'other', arguments: []}"), "code"));
    }
}
