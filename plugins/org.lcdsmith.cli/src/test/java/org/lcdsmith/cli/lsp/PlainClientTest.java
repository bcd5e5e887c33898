package org.lcdsmith.cli.lsp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lcdsmith.cli.lsp.ServerProcess.at;
import static org.lcdsmith.cli.lsp.ServerProcess.quoted;
import static org.lcdsmith.cli.lsp.ServerProcess.range;
import static org.lcdsmith.cli.lsp.ServerProcess.text;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The standard requests, from a client that announces no capabilities and has no workspace. */
class PlainClientTest {
    private static final String DESIGN =
            "design d\nmodule 16x2\nglyph dot { ..... ..... ..#.. ..... ..... ..... ..... }\nscreen s {\n  row 0: /* 😀 */ dot\n}\n";
    private static ServerProcess server;
    private static int documents;

    private final String uri = "file:///nowhere/" + documents++ + ".lcd";

    @BeforeAll
    static void start() throws IOException {
        server = new ServerProcess("{processId: null, rootUri: null, capabilities: {}}");
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    private String position(int line, int character, String more) {
        return "{textDocument: {uri: '" + uri + "'}, position: {line: " + line + ", character: " + character + "}"
                + more + "}";
    }

    private JsonElement onDocument(String method, String more) {
        return server.result("textDocument/" + method, "{textDocument: {uri: '" + uri + "'}" + more + "}");
    }

    private JsonElement change(String changes) {
        server.send(
                "textDocument/didChange",
                "{textDocument: {uri: '" + uri + "', version: 2}, contentChanges: " + changes + "}");
        return server.diagnostics(uri);
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    void diagnosticsFollowIncrementalAndFullChanges(String lineEnd) {
        assertEquals("[]", server.open(uri, DESIGN.replace("\n", lineEnd)).toString());
        // The emoji before the name is two units long.
        JsonElement broken = change(
                "[{range: {start: {line: 4, character: 19}, end: {line: 4, character: 20}}, text: 'X'}, {range: {start: {line: 4, character: 19}, end: {line: 4, character: 20}}, text: 'i'}]");
        assertEquals("4:18-4:21", range(broken, "0.range"));
        assertEquals("unknown-name", text(broken, "0.code"));
        assertEquals("there is no glyph or field `dit`\nDid you mean `dot`?", text(broken, "0.message"));
        assertEquals("[]", change("[{text: " + quoted(DESIGN) + "}]").toString());
    }

    @Test
    void closingClearsTheDiagnosticsOfAnUnsavedDocument() {
        assertEquals("empty-design", text(server.open("untitled:Untitled-1", ""), "0.code"));
        server.send("textDocument/didClose", "{textDocument: {uri: 'untitled:Untitled-1'}}");
        assertEquals("[]", server.diagnostics("untitled:Untitled-1").toString());
    }

    @Test
    void completionAndHoverArePlainText() {
        server.open(uri, DESIGN + "fie");
        JsonElement items = at(server.result("textDocument/completion", position(6, 3, "")), "items");
        assertEquals("6:0-6:3", range(items, "1.textEdit.range"));
        assertEquals("field name: number 0 to 100, sample 42", text(items, "1.textEdit.newText"));
        JsonElement hover = server.result("textDocument/hover", position(4, 19, ""));
        assertEquals("plaintext", text(hover, "contents.kind"));
        assertTrue(text(hover, "contents.value").contains("· · ██· · \n"), hover::toString);
        assertTrue(server.result("textDocument/hover", position(99, 99, "")).isJsonNull());
    }

    @Test
    void namesAreFoundAndRenamed() {
        server.open(uri, DESIGN);
        assertEquals("2:6-2:9", range(server.result("textDocument/definition", position(4, 19, "")), "0.range"));
        assertEquals(
                "4:18-4:21",
                range(
                        server.result(
                                "textDocument/references", position(2, 7, ", context: {includeDeclaration: false}")),
                        "0.range"));
        assertEquals(
                2,
                server.result("textDocument/documentHighlight", position(2, 7, ""))
                        .getAsJsonArray()
                        .size());
        JsonElement edits = at(server.result("textDocument/rename", position(4, 19, ", newName: 'spot'")), "changes")
                .getAsJsonObject()
                .get(uri);
        assertEquals("4:18-4:21 spot", range(edits, "1.range") + " " + text(edits, "1.newText"));
        assertTrue(text(server.error("textDocument/rename", position(4, 19, ", newName: '1'")), "message")
                .startsWith("`1` cannot be a name."));
    }

    @Test
    void aQuickFixCarriesItsEdit() {
        server.open(uri, DESIGN.replace("*/ dot", "*/ dit"));
        JsonElement fix = at(
                onDocument(
                        "codeAction",
                        ", range: {start: {line: 4, character: 19}, end: {line: 4, character: 19}}, context: {diagnostics: []}"),
                "0");
        assertEquals("Change to dot", text(fix, "title"));
        assertEquals(
                "4:18-4:21", range(at(fix, "edit.changes").getAsJsonObject().get(uri), "0.range"));
    }

    @Test
    void structureFormatAndColours() {
        server.open(uri, "design  d /* a\nb */\n\nscreen s {\n  row 0: 0x41\n}\n");
        JsonElement row = at(onDocument("documentSymbol", ""), "2");
        assertEquals(
                "row 0 in s at 4:2-4:13",
                text(row, "name") + " in " + text(row, "containerName") + " at " + range(row, "location.range"));
        assertEquals(
                "[{\"startLine\":3,\"endLine\":4}]",
                onDocument("foldingRange", "").toString());
        assertEquals(
                "0:6-0:8", range(onDocument("formatting", ", options: {tabSize: 4, insertSpaces: true}"), "0.range"));
        assertTrue(at(onDocument("semanticTokens/full", ""), "data")
                .toString()
                .startsWith("[0,0,6,0,0,0,8,1,2,0,0,2,4,6,0,1,0,4,6,0,"));
    }

    @Test
    void aFileOnDiskIsReadInItsOwnEncoding(@TempDir Path folder) throws IOException {
        Path wide = Files.writeString(folder.resolve("my wide.lcd"), DESIGN, StandardCharsets.UTF_16);
        assertEquals(
                "d",
                text(
                        server.result("textDocument/documentSymbol", "{textDocument: {uri: '" + wide.toUri() + "'}}"),
                        "0.name"));
        Path legacy = Files.writeString(folder.resolve("legacy.lcd"), "design d // Küche", StandardCharsets.ISO_8859_1);
        assertEquals("encoding", text(server.open(legacy.toUri().toString(), "design d // K\uFFFDche"), "0.code"));
    }

    @Test
    void aPathMayComeUnescaped(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("[v2] {a}^b|100%.lcd"), DESIGN);
        for (String start : List.of("file://", "file://localhost", "file:")) {
            String spelled = start + file.toString().replace("%", "%25");
            assertEquals(
                    "d",
                    text(
                            server.result("textDocument/documentSymbol", "{textDocument: {uri: '" + spelled + "'}}"),
                            "0.name"));
        }
    }

    @Test
    void anOversizedDocumentIsRefusedAndFillsNoHeap() {
        assertEquals("too-large", text(server.open(uri, ",".repeat(3_900_000)), "0.code"));
        assertEquals("[]", onDocument("documentSymbol", "").toString());
        assertEquals("[]", onDocument("foldingRange", "").toString());
        assertEquals("[]", at(onDocument("semanticTokens/full", ""), "data").toString());
        assertTrue(text(server.result("lcdsmith/preview", "{uri: '" + uri + "'}"), "error")
                .contains("50,000 commas"));
        server.send("textDocument/didClose", "{textDocument: {uri: '" + uri + "'}}");
    }

    @Test
    void malformedRequestsGetErrorsAndEndNothing() {
        server.open(uri, DESIGN);
        for (String body : List.of(
                "{not json",
                "[]",
                "42",
                "{}",
                "{\"jsonrpc\":\"2.0\",\"method\":\"textDocument/didOpen\",\"params\":{}}")) {
            server.frame(body);
        }
        server.write("Content-Type: none\r\n\r\n");
        server.send(
                "textDocument/didChange",
                "{textDocument: {uri: 'file:///unopened.lcd', version: 2}, contentChanges: [{text: ''}]}");
        assertEquals("-32601", text(server.error("no/such", "{}"), "code"));
        assertEquals("-32600", text(server.error("textDocument/hover", "{}"), "code"));
        assertEquals("-32602", text(server.error("lcdsmith/preview", "{}"), "code"));
        assertFalse(server.error("textDocument/hover", "null").toString().contains("\\tat "));
        assertEquals(
                "-32803",
                text(
                        server.error("textDocument/foldingRange", "{textDocument: {uri: 'file:///unopened.lcd'}}"),
                        "code"));
        assertEquals("2:6-2:9", range(server.result("textDocument/definition", position(4, 19, "")), "0.range"));
    }

    @Test
    void aCancelledRequestIsAnsweredAndEndsNothing() {
        server.send(
                "textDocument/didOpen",
                "{textDocument: {uri: '" + uri + "', languageId: 'lcd', version: 1, text: "
                        + quoted(DESIGN + "screen s { row 0: dot }\n".repeat(500)) + "}}");
        int id = server.ask("textDocument/hover", position(4, 19, ""));
        server.send("$/cancelRequest", "{id: " + id + "}");
        server.send("$/cancelRequest", "{id: 99999}");
        JsonObject response = server.response(id);
        assertTrue(response.has("result") || text(response, "error.code").equals("-32800"), response::toString);
        assertEquals("2:6-2:9", range(server.result("textDocument/definition", position(4, 19, "")), "0.range"));
    }
}
