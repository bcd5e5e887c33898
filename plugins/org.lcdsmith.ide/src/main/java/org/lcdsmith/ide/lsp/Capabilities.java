package org.lcdsmith.ide.lsp;

import java.util.List;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.ExecuteCommandOptions;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.WorkspaceFoldersOptions;
import org.eclipse.lsp4j.WorkspaceServerCapabilities;

/** What the server announces. */
final class Capabilities {
    private Capabilities() {}

    static ServerCapabilities of(Preferences client) {
        TextDocumentSyncOptions sync = new TextDocumentSyncOptions();
        sync.setOpenClose(true);
        sync.setChange(TextDocumentSyncKind.Incremental);
        sync.setSave(true);
        WorkspaceFoldersOptions folders = new WorkspaceFoldersOptions();
        folders.setSupported(true);
        folders.setChangeNotifications(true);

        ServerCapabilities server = new ServerCapabilities();
        server.setTextDocumentSync(sync);
        server.setWorkspace(new WorkspaceServerCapabilities(folders));
        server.setCompletionProvider(new CompletionOptions(false, List.of()));
        server.setHoverProvider(true);
        server.setCodeActionProvider(true);
        server.setDefinitionProvider(true);
        server.setReferencesProvider(true);
        server.setDocumentHighlightProvider(true);
        server.setDocumentSymbolProvider(true);
        server.setFoldingRangeProvider(true);
        server.setDocumentFormattingProvider(true);
        server.setSemanticTokensProvider(new SemanticTokensWithRegistrationOptions(Colours.legend(), true));
        if (client.fixesAsCommands()) {
            server.setExecuteCommandProvider(new ExecuteCommandOptions(List.of(FixCommand.NAME)));
        }
        if (client.prepareRename()) {
            server.setRenameProvider(new RenameOptions(true));
        } else {
            server.setRenameProvider(true);
        }
        return server;
    }
}
