package org.lcdsmith.cli.lsp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lcdsmith.cli.lsp.ServerProcess.text;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The server ends when its client does, in any of the three ways. */
class LifetimeTest {
    @Test
    void afterShutdownAndExitAndWithoutGeneratingUnasked(@TempDir Path folder)
            throws IOException, InterruptedException {
        try (ServerProcess server = new ServerProcess("{rootUri: '" + folder.toUri() + "', capabilities: {}}")) {
            String uri = folder.resolve("d.lcd").toUri().toString();
            server.open(uri, "design d module 16x2 generate c to \"out\"");
            server.send("textDocument/didSave", "{textDocument: {uri: '" + uri + "'}}");
            assertTrue(server.result("shutdown", "null").isJsonNull());
            server.send("exit", "null");
            assertEquals(0, server.exitStatus());
            assertFalse(Files.exists(folder.resolve("out")));
        }
    }

    @Test
    void nothingIsServedBeforeInitializeOrAfterShutdown() throws IOException, InterruptedException {
        try (ServerProcess server = new ServerProcess()) {
            String document = "{textDocument: {uri: 'untitled:1', languageId: 'lcd', version: 1, text: 'design d'}}";
            server.send("textDocument/didOpen", document);
            assertEquals("-32002", text(server.error("lcdsmith/catalogue", "null"), "code"));
            server.result("initialize", "{capabilities: {}}");
            assertEquals("-32600", text(server.error("initialize", "{capabilities: {}}"), "code"));
            assertTrue(text(server.error("textDocument/foldingRange", document), "message")
                    .contains("is not open"));
            server.result("shutdown", "null");
            assertEquals("-32600", text(server.error("lcdsmith/catalogue", "null"), "code"));
            server.send("exit", "null");
            assertEquals(0, server.exitStatus());
        }
    }

    @Test
    void whenItsInputCloses() throws IOException, InterruptedException {
        try (ServerProcess server = new ServerProcess("{capabilities: {}}")) {
            server.closeInput();
            assertEquals(1, server.exitStatus());
        }
    }

    @Test
    void whenTheClientsProcessDies() throws IOException, InterruptedException {
        try (ServerProcess editor = new ServerProcess("{capabilities: {}}");
                ServerProcess server = new ServerProcess("{processId: " + editor.processId() + ", capabilities: {}}")) {
            editor.closeInput();
            assertEquals(1, server.exitStatus());
        }
    }
}
