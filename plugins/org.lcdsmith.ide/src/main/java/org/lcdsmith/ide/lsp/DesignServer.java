package org.lcdsmith.ide.lsp;

import com.google.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.lsp4j.ApplyWorkspaceEditResponse;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.PrepareRenameDefaultBehavior;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;
import org.lcdsmith.ide.format.DesignFormatter;
import org.lcdsmith.ide.hover.Hovers;
import org.lcdsmith.ide.navigation.Navigation;
import org.lcdsmith.ide.navigation.Renaming;
import org.lcdsmith.ide.source.Span;

/** Hands each standard request to its editor service. */
@NonNullByDefault({})
final class DesignServer extends Session {
    private final Requests requests;

    @Inject
    DesignServer(Documents documents, Requests requests) {
        super(documents, requests);
        this.requests = requests;
    }

    @Override
    public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(CompletionParams params) {
        return answer(
                params.getTextDocument(),
                document -> Either.forRight(new CompletionList(
                        false, CompletionItems.at(document, document.offset(params.getPosition()), preferences()))));
    }

    @Override
    public CompletableFuture<Hover> hover(HoverParams params) {
        return answer(
                params.getTextDocument(),
                document -> Hovers.at(document.analysis(), document.offset(params.getPosition()))
                        .<@Nullable Hover>map(hover -> new Hover(
                                new Markup(
                                                preferences().markdownHovers(),
                                                preferences().images())
                                        .of(hover),
                                document.range(hover.span())))
                        .orElse(null));
    }

    @Override
    public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
        return answer(
                params.getTextDocument(),
                document -> Problems.fixes(document, params).stream()
                        .map(fix -> preferences().fixesAsCommands()
                                ? Either.<Command, CodeAction>forLeft(FixCommand.of(fix))
                                : Either.<Command, CodeAction>forRight(fix))
                        .toList());
    }

    @Override
    public CompletableFuture<Object> executeCommand(ExecuteCommandParams params) {
        return getLanguageClient()
                .applyEdit(FixCommand.editOf(params))
                .thenApply(ApplyWorkspaceEditResponse::isApplied);
    }

    @Override
    public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>> definition(
            DefinitionParams params) {
        return answer(
                params.getTextDocument(),
                document -> Either.forLeft(locations(
                        document,
                        Navigation.definition(document.analysis(), document.offset(params.getPosition())).stream())));
    }

    @Override
    public CompletableFuture<List<? extends Location>> references(ReferenceParams params) {
        int declarations = params.getContext().isIncludeDeclaration() ? 0 : 1;
        return answer(
                params.getTextDocument(),
                document -> locations(
                        document,
                        Navigation.references(document.analysis(), document.offset(params.getPosition())).stream()
                                .skip(declarations)));
    }

    @Override
    public CompletableFuture<List<? extends DocumentHighlight>> documentHighlight(DocumentHighlightParams params) {
        return answer(
                params.getTextDocument(),
                document -> Navigation.references(document.analysis(), document.offset(params.getPosition())).stream()
                        .map(span -> new DocumentHighlight(document.range(span)))
                        .toList());
    }

    @Override
    public CompletableFuture<Either3<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>> prepareRename(
            PrepareRenameParams params) {
        return answer(
                params.getTextDocument(),
                document -> Navigation.nameAt(document.analysis(), document.offset(params.getPosition()))
                        .map(name -> Either3.<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>forFirst(
                                document.range(name)))
                        .orElse(null));
    }

    @Override
    public CompletableFuture<WorkspaceEdit> rename(RenameParams params) {
        return answer(
                params.getTextDocument(),
                document -> new WorkspaceEdit(Map.of(
                        document.uri(),
                        document.edits(Renaming.rename(
                                document.analysis(), document.offset(params.getPosition()), params.getNewName())))));
    }

    @Override
    public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
            DocumentSymbolParams params) {
        return answer(
                params.getTextDocument(),
                document -> Structure.symbols(document, preferences().symbolTree()));
    }

    @Override
    public CompletableFuture<List<FoldingRange>> foldingRange(FoldingRangeRequestParams params) {
        return answer(params.getTextDocument(), Structure::folds);
    }

    @Override
    public CompletableFuture<List<? extends TextEdit>> formatting(DocumentFormattingParams params) {
        return answer(
                params.getTextDocument(), document -> document.edits(DesignFormatter.format(document.analysis())));
    }

    @Override
    public CompletableFuture<SemanticTokens> semanticTokensFull(SemanticTokensParams params) {
        return answer(params.getTextDocument(), Colours::of);
    }

    private <T> CompletableFuture<T> answer(TextDocumentIdentifier document, Requests.Work<T> work) {
        return requests.answer(document.getUri(), work);
    }

    private static List<Location> locations(Document document, Stream<Span> spans) {
        return spans.map(span -> new Location(document.uri(), document.range(span)))
                .toList();
    }
}
