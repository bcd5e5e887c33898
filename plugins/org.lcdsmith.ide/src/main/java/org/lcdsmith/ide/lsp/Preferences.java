package org.lcdsmith.ide.lsp;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeActionCapabilities;
import org.eclipse.lsp4j.CompletionCapabilities;
import org.eclipse.lsp4j.CompletionItemCapabilities;
import org.eclipse.lsp4j.CompletionItemKindCapabilities;
import org.eclipse.lsp4j.DocumentSymbolCapabilities;
import org.eclipse.lsp4j.HoverCapabilities;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.RenameCapabilities;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;

/**
 * What a client can show. One that announces nothing gets plain text.
 *
 * @param images whether its Markdown shows pictures, which the protocol has no capability for
 * @param anyItemKind whether it takes kinds of completion items beyond the protocol's first eighteen
 * @param fixesAsCommands whether it takes no edit in a code action, and would rather be asked to apply one
 */
record Preferences(
        boolean markdownHovers,
        boolean markdownItems,
        boolean images,
        boolean snippets,
        boolean anyItemKind,
        boolean symbolTree,
        boolean prepareRename,
        boolean fixesAsCommands) {
    static final Preferences PLAIN = of(new InitializeParams());

    static Preferences of(InitializeParams params) {
        Optional<ClientCapabilities> all = Optional.ofNullable(params.getCapabilities());
        Optional<TextDocumentClientCapabilities> text = all.map(ClientCapabilities::getTextDocument);
        Optional<CompletionCapabilities> completion = text.map(TextDocumentClientCapabilities::getCompletion);
        Optional<CompletionItemCapabilities> item = completion.map(CompletionCapabilities::getCompletionItem);
        boolean literals = text.map(TextDocumentClientCapabilities::getCodeAction)
                .map(CodeActionCapabilities::getCodeActionLiteralSupport)
                .isPresent();
        return new Preferences(
                prefersMarkdown(text.map(TextDocumentClientCapabilities::getHover)
                        .map(HoverCapabilities::getContentFormat)
                        .orElse(List.of())),
                prefersMarkdown(item.map(CompletionItemCapabilities::getDocumentationFormat)
                        .orElse(List.of())),
                isOn(params.getInitializationOptions(), "images"),
                item.map(CompletionItemCapabilities::getSnippetSupport).orElse(false),
                completion
                        .map(CompletionCapabilities::getCompletionItemKind)
                        .map(CompletionItemKindCapabilities::getValueSet)
                        .isPresent(),
                text.map(TextDocumentClientCapabilities::getDocumentSymbol)
                        .map(DocumentSymbolCapabilities::getHierarchicalDocumentSymbolSupport)
                        .orElse(false),
                text.map(TextDocumentClientCapabilities::getRename)
                        .map(RenameCapabilities::getPrepareSupport)
                        .orElse(false),
                !literals
                        && all.map(ClientCapabilities::getWorkspace)
                                .map(WorkspaceClientCapabilities::getApplyEdit)
                                .orElse(false));
    }

    /** A client lists its formats in order of preference. */
    private static boolean prefersMarkdown(List<String> formats) {
        return formats.indexOf(MarkupKind.MARKDOWN) == 0;
    }

    static boolean isOn(@Nullable Object options, String name) {
        return member(options, name).filter(new JsonPrimitive(true)::equals).isPresent();
    }

    static Optional<JsonElement> member(@Nullable Object options, String name) {
        return options instanceof JsonObject object ? Optional.ofNullable(object.get(name)) : Optional.empty();
    }
}
