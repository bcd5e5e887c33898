package org.lcdsmith.ide.lsp;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CompletionCapabilities;
import org.eclipse.lsp4j.CompletionItemCapabilities;
import org.eclipse.lsp4j.DocumentSymbolCapabilities;
import org.eclipse.lsp4j.HoverCapabilities;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.RenameCapabilities;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;

/**
 * What a client can show. One that announces nothing gets plain text.
 *
 * @param images whether its Markdown shows pictures, which the protocol has no capability for
 */
record Preferences(boolean markdown, boolean images, boolean snippets, boolean symbolTree, boolean prepareRename) {
    static final Preferences PLAIN = new Preferences(false, false, false, false, false);

    static Preferences of(InitializeParams params) {
        Optional<TextDocumentClientCapabilities> text =
                Optional.ofNullable(params.getCapabilities()).map(ClientCapabilities::getTextDocument);
        return new Preferences(
                text.map(TextDocumentClientCapabilities::getHover)
                        .map(HoverCapabilities::getContentFormat)
                        .orElse(List.of())
                        .contains(MarkupKind.MARKDOWN),
                isOn(params.getInitializationOptions(), "images"),
                text.map(TextDocumentClientCapabilities::getCompletion)
                        .map(CompletionCapabilities::getCompletionItem)
                        .map(CompletionItemCapabilities::getSnippetSupport)
                        .orElse(false),
                text.map(TextDocumentClientCapabilities::getDocumentSymbol)
                        .map(DocumentSymbolCapabilities::getHierarchicalDocumentSymbolSupport)
                        .orElse(false),
                text.map(TextDocumentClientCapabilities::getRename)
                        .map(RenameCapabilities::getPrepareSupport)
                        .orElse(false));
    }

    static boolean isOn(@Nullable Object options, String name) {
        return member(options, name).filter(new JsonPrimitive(true)::equals).isPresent();
    }

    static Optional<JsonElement> member(@Nullable Object options, String name) {
        return options instanceof JsonObject object ? Optional.ofNullable(object.get(name)) : Optional.empty();
    }
}
