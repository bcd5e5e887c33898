package org.lcdsmith.cli.lsp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lcdsmith.cli.Main;

/** `lcdsmith lsp` as a process, behind a client that shares no code with it. JSON here may use single quotes. */
final class ServerProcess implements AutoCloseable {
    private static final int PATIENCE_SECONDS = 30;
    private static final Pattern HEADER = Pattern.compile("Content-Length: (\\d{1,9})\r\n\r\n");

    private final Process process;
    private final BlockingQueue<JsonObject> arrived = new LinkedBlockingQueue<>();
    private final List<JsonObject> unread = new ArrayList<>();
    private volatile String strayOutput = "";
    private int lastId;

    ServerProcess(String initializeParams) throws IOException {
        this();
        result("initialize", initializeParams);
        send("initialized", "{}");
    }

    /** A legacy charset and Turkish letter case must make no difference. */
    ServerProcess() throws IOException {
        process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-Xmx256m",
                        "-Dfile.encoding=Cp1252",
                        "-Duser.language=tr",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "lsp",
                        "--stdio")
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        Thread reader = new Thread(this::read);
        reader.setDaemon(true);
        reader.start();
    }

    static String quoted(Object text) {
        return new JsonPrimitive(text.toString()).toString();
    }

    /** The member at a path such as {@code range.start} or {@code items.0}. */
    static JsonElement at(JsonElement json, String path) {
        JsonElement found = json;
        for (String step : path.split("\\.")) {
            found = found.isJsonArray()
                    ? found.getAsJsonArray().get(Integer.parseInt(step))
                    : found.getAsJsonObject().get(step);
            assertNotNull(found, () -> path + " in " + json);
        }
        return found;
    }

    static String text(JsonElement json, String path) {
        return at(json, path).getAsString();
    }

    /** As {@code line:character-line:character}. */
    static String range(JsonElement json, String path) {
        JsonElement range = at(json, path);
        return text(range, "start.line") + ":" + text(range, "start.character") + "-" + text(range, "end.line") + ":"
                + text(range, "end.character");
    }

    void write(String bytes) {
        try {
            process.getOutputStream().write(bytes.getBytes(StandardCharsets.UTF_8));
            process.getOutputStream().flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void frame(String body) {
        write("Content-Length: " + body.getBytes(StandardCharsets.UTF_8).length + "\r\n\r\n" + body);
    }

    void send(String method, String params) {
        frame(JsonParser.parseString("{jsonrpc: '2.0', method: '" + method + "', params: " + params + "}")
                .toString());
    }

    int ask(String method, String params) {
        frame(JsonParser.parseString(
                        "{jsonrpc: '2.0', id: " + ++lastId + ", method: '" + method + "', params: " + params + "}")
                .toString());
        return lastId;
    }

    JsonObject response(int id) {
        return await(message -> new JsonPrimitive(id).equals(message.get("id")) && !message.has("method"));
    }

    JsonElement result(String method, String params) {
        return at(response(ask(method, params)), "result");
    }

    JsonElement error(String method, String params) {
        return at(response(ask(method, params)), "error");
    }

    JsonElement notification(String method) {
        return await(message -> new JsonPrimitive(method).equals(message.get("method")))
                .get("params");
    }

    /** Returns its diagnostics. */
    JsonElement open(String uri, String text) {
        send(
                "textDocument/didOpen",
                "{textDocument: {uri: '" + uri + "', languageId: 'lcd', version: 1, text: " + quoted(text) + "}}");
        return diagnostics(uri);
    }

    JsonElement diagnostics(String uri) {
        return at(
                await(message -> new JsonPrimitive("textDocument/publishDiagnostics").equals(message.get("method"))
                        && text(message, "params.uri").equals(uri)),
                "params.diagnostics");
    }

    long processId() {
        return process.pid();
    }

    void closeInput() throws IOException {
        process.getOutputStream().close();
    }

    int exitStatus() throws InterruptedException {
        assertTrue(process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS), "The server is still running");
        return process.exitValue();
    }

    @Override
    public void close() {
        String stray = strayOutput;
        process.destroyForcibly();
        assertEquals("", stray, "Standard output is for the protocol alone");
    }

    private JsonObject await(Predicate<JsonObject> wanted) {
        int silentSeconds = 0;
        try {
            while (unread.stream().noneMatch(wanted)) {
                JsonObject message = arrived.poll(1, TimeUnit.SECONDS);
                if (message == null) {
                    assertTrue(
                            process.isAlive() && ++silentSeconds < PATIENCE_SECONDS,
                            () -> "No such message among " + unread + strayOutput);
                } else {
                    unread.add(message);
                }
            }
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
        JsonObject found = unread.stream().filter(wanted).findFirst().orElseThrow();
        unread.remove(found);
        return found;
    }

    private void read() {
        StringBuilder header = new StringBuilder();
        try (InputStream output = process.getInputStream()) {
            for (int next = output.read(); next >= 0; next = output.read()) {
                Matcher complete = HEADER.matcher(header.append((char) next));
                if (complete.matches()) {
                    arrived.add(JsonParser.parseString(new String(
                                    output.readNBytes(Integer.parseInt(complete.group(1))), StandardCharsets.UTF_8))
                            .getAsJsonObject());
                    header.setLength(0);
                } else if (!complete.hitEnd()) {
                    strayOutput = header.toString();
                }
            }
        } catch (IOException e) {
            strayOutput += e;
        }
    }
}
