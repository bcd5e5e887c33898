package org.lcdsmith.ide.lsp;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.lcdsmith.ide.completion.Completions;
import org.lcdsmith.ide.completion.Proposal;
import org.lcdsmith.ide.source.Span;

/** Proposals as completion items, with templates as snippets where the client has those. */
final class CompletionItems {
    private CompletionItems() {}

    static List<CompletionItem> at(Document document, int offset, Preferences client) {
        List<CompletionItem> items = new ArrayList<>();
        for (Proposal proposal : Completions.at(document.analysis(), offset)) {
            boolean snippet = client.snippets() && !proposal.stops().isEmpty();
            CompletionItem item = new CompletionItem(proposal.label());
            item.setKind(kindOf(proposal.kind(), client.anyItemKind()));
            item.setDetail(proposal.detail());
            item.setSortText(String.format(Locale.ROOT, "%05d", items.size()));
            item.setTextEdit(Either.forLeft(
                    new TextEdit(document.range(proposal.replaces()), snippet ? snippet(proposal) : proposal.text())));
            item.setInsertTextFormat(snippet ? InsertTextFormat.Snippet : InsertTextFormat.PlainText);
            proposal.picture()
                    .filter(picture -> client.markdownItems())
                    .ifPresent(picture -> item.setDocumentation(new Markup(true, client.images()).of(picture)));
            items.add(item);
        }
        return items;
    }

    /** No template has a dollar sign or a backslash, so nothing needs escaping. */
    private static String snippet(Proposal proposal) {
        StringBuilder text = new StringBuilder(proposal.text());
        for (int index = proposal.stops().size() - 1; index >= 0; index--) {
            Span stop = proposal.stops().get(index);
            text.insert(stop.end(), '}').insert(stop.offset(), "${" + (index + 1) + ":");
        }
        return text.toString();
    }

    private static CompletionItemKind kindOf(Proposal.Kind kind, boolean anyKind) {
        return switch (kind) {
            case FIELD -> CompletionItemKind.Field;
            case GLYPH -> anyKind ? CompletionItemKind.Constant : CompletionItemKind.Variable;
            case MODULE -> CompletionItemKind.Module;
            case VALUE -> anyKind ? CompletionItemKind.EnumMember : CompletionItemKind.Value;
            case KEYWORD -> CompletionItemKind.Keyword;
            case TEMPLATE -> CompletionItemKind.Snippet;
        };
    }
}
