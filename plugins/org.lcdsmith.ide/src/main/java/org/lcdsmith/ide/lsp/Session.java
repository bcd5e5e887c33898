package org.lcdsmith.ide.lsp;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidChangeWorkspaceFoldersParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.xtext.ide.server.LanguageServerImpl;
import org.lcdsmith.ide.edit.RefusedException;

/** The life of one client's connection, and its notifications. They all come on the thread that reads messages. */
@NonNullByDefault({})
abstract class Session extends LanguageServerImpl {
    private static final String GENERATE_ON_SAVE = "generateOnSave";

    private final Documents documents;
    private final Requests requests;
    private final CompletableFuture<Integer> exitStatus = new CompletableFuture<>();
    private final Lifecycle lifecycle = new Lifecycle();
    private final List<Path> folders = new ArrayList<>();
    private volatile Preferences preferences = Preferences.PLAIN;
    private boolean generateOnSave;

    Session(Documents documents, Requests requests) {
        this.documents = documents;
        this.requests = requests;
    }

    CompletableFuture<Integer> exitStatus() {
        return exitStatus;
    }

    Lifecycle lifecycle() {
        return lifecycle;
    }

    Preferences preferences() {
        return preferences;
    }

    /** Deprecated only because it reads `rootUri`, which is all that some clients send. */
    @Override
    @Deprecated
    public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
        lifecycle.enter(Lifecycle.Phase.SERVING);
        preferences = Preferences.of(params);
        generateOnSave = Preferences.isOn(params.getInitializationOptions(), GENERATE_ON_SAVE);
        if (params.getWorkspaceFolders() != null) {
            folders.addAll(paths(params.getWorkspaceFolders()));
        } else if (params.getRootUri() != null) {
            DiskFiles.path(params.getRootUri()).ifPresent(folders::add);
        }
        // A process that is not found may live all the same, outside the container that the server runs in.
        if (params.getProcessId() != null) {
            ProcessHandle.of(params.getProcessId())
                    .filter(client -> !client.equals(ProcessHandle.current()))
                    .ifPresent(client -> client.onExit().thenRun(this::exit));
        }
        // Xtext's workspace stays empty: see Documents.
        params.setWorkspaceFolders(List.of());
        return super.initialize(params)
                .thenApply(result -> new InitializeResult(result.getCapabilities(), new ServerInfo("LCDsmith")));
    }

    @Override
    protected boolean clientSupportsWorkspaceFolders() {
        return true;
    }

    @Override
    protected ServerCapabilities createServerCapabilities(InitializeParams params) {
        return Capabilities.of(preferences);
    }

    /** Answers once the files of earlier saves are written. */
    @Override
    public CompletableFuture<Object> shutdown() {
        lifecycle.enter(Lifecycle.Phase.SHUT_DOWN);
        CompletableFuture<Object> done = new CompletableFuture<>();
        requests.enqueue(() -> done.complete(null));
        return done;
    }

    @Override
    public void exit() {
        exitStatus.complete(lifecycle.exitStatus());
    }

    @Override
    public void didOpen(DidOpenTextDocumentParams params) {
        TextDocumentItem item = params.getTextDocument();
        check(documents.open(new Document(item.getUri(), item.getVersion(), item.getText())));
    }

    @Override
    public void didChange(DidChangeTextDocumentParams params) {
        documents.change(params).ifPresent(this::check);
    }

    @Override
    public void didClose(DidCloseTextDocumentParams params) {
        String uri = params.getTextDocument().getUri();
        documents.close(uri);
        requests.enqueue(() -> getLanguageClient().publishDiagnostics(new PublishDiagnosticsParams(uri, List.of())));
    }

    @Override
    public void didSave(DidSaveTextDocumentParams params) {
        List<Path> workspace = List.copyOf(folders);
        documents
                .find(params.getTextDocument().getUri())
                .filter(document -> generateOnSave)
                .ifPresent(document -> requests.enqueue(() -> {
                    try {
                        Generating.onSave(document, workspace)
                                .forEach(file -> getLanguageClient()
                                        .logMessage(new MessageParams(MessageType.Info, "Generated " + file)));
                    } catch (RefusedException e) {
                        getLanguageClient().showMessage(new MessageParams(MessageType.Warning, e.getMessage()));
                    }
                }));
    }

    @Override
    public void didChangeConfiguration(DidChangeConfigurationParams params) {
        Preferences.member(params.getSettings(), "lcdsmith")
                .ifPresent(settings -> generateOnSave = Preferences.isOn(settings, GENERATE_ON_SAVE));
    }

    @Override
    public void didChangeWorkspaceFolders(DidChangeWorkspaceFoldersParams params) {
        folders.removeAll(paths(params.getEvent().getRemoved()));
        folders.addAll(paths(params.getEvent().getAdded()));
    }

    /** Nothing is kept of a file that is not open. */
    @Override
    public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {}

    /** There is nothing to trace beyond the messages, which the client has. */
    @Override
    public void setTrace(SetTraceParams params) {}

    /** While the user types on, only the newest text is compiled. */
    private void check(Document document) {
        requests.enqueue(() -> {
            if (documents.isCurrent(document)) {
                getLanguageClient()
                        .publishDiagnostics(new PublishDiagnosticsParams(
                                document.uri(), Problems.diagnostics(document), document.version()));
            }
        });
    }

    private static List<Path> paths(List<WorkspaceFolder> workspaceFolders) {
        return workspaceFolders.stream()
                .flatMap(folder -> DiskFiles.path(folder.getUri()).stream())
                .toList();
    }
}
