package org.lcdsmith.ide.lsp;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeKind;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.lcdsmith.ide.outline.Folding;
import org.lcdsmith.ide.outline.Outline;

/** The outline as symbols, and folds as ranges of lines. */
final class Structure {
    private Structure() {}

    static List<Either<SymbolInformation, DocumentSymbol>> symbols(Document document, boolean asTree) {
        return Outline.of(document.analysis()).stream()
                .flatMap(entry -> asTree
                        ? Stream.of(Either.<SymbolInformation, DocumentSymbol>forRight(tree(document, entry)))
                        : flat(document, entry, "").map(Either::<SymbolInformation, DocumentSymbol>forLeft))
                .toList();
    }

    /** A closing brace stays in sight. */
    static List<FoldingRange> folds(Document document) {
        List<FoldingRange> ranges = new ArrayList<>();
        for (Folding.Fold fold : Folding.of(document.text())) {
            Range whole = document.range(fold.span());
            FoldingRange range =
                    new FoldingRange(whole.getStart().getLine(), whole.getEnd().getLine() - (fold.comment() ? 0 : 1));
            if (fold.comment()) {
                range.setKind(FoldingRangeKind.Comment);
            }
            if (range.getEndLine() > range.getStartLine()) {
                ranges.add(range);
            }
        }
        return ranges;
    }

    private static DocumentSymbol tree(Document document, Outline.Entry entry) {
        return new DocumentSymbol(
                entry.name(),
                kindOf(entry),
                document.range(entry.whole()),
                document.range(entry.label()),
                entry.detail(),
                entry.children().stream().map(child -> tree(document, child)).toList());
    }

    private static Stream<SymbolInformation> flat(Document document, Outline.Entry entry, String container) {
        SymbolInformation symbol = new SymbolInformation(
                entry.name(), kindOf(entry), new Location(document.uri(), document.range(entry.whole())), container);
        return Stream.concat(
                Stream.of(symbol), entry.children().stream().flatMap(child -> flat(document, child, entry.name())));
    }

    private static SymbolKind kindOf(Outline.Entry entry) {
        return switch (entry.kind()) {
            case DESIGN -> SymbolKind.Module;
            case SETTING, CURSOR -> SymbolKind.Property;
            case OUTPUT -> SymbolKind.File;
            case GLYPH -> SymbolKind.Constant;
            case FIELD -> SymbolKind.Field;
            case CHOICE -> SymbolKind.Enum;
            case SCREEN -> SymbolKind.Class;
            case ROW -> SymbolKind.String;
        };
    }
}
