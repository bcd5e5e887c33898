package org.lcdsmith.ide.lsp;

import com.google.inject.Inject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.lsp4j.jsonrpc.services.JsonRequest;
import org.eclipse.lsp4j.jsonrpc.services.JsonSegment;
import org.lcdsmith.files.WholeFiles;
import org.lcdsmith.ide.edit.Edit;
import org.lcdsmith.ide.edit.RefusedException;
import org.lcdsmith.ide.glyph.NewGlyphs;
import org.lcdsmith.ide.imports.CBytes;
import org.lcdsmith.ide.imports.GlyphImporter;
import org.lcdsmith.ide.imports.Imported;

/** The custom requests, which carry frames and gestures. It is public for the protocol library's reflection. */
@JsonSegment("lcdsmith")
public final class Designer {
    private final Requests requests;
    private final Previews previews = new Previews();

    @Inject
    Designer(Requests requests) {
        this.requests = requests;
    }

    @JsonRequest
    public CompletableFuture<Results.Preview> preview(Params.Preview params) {
        return requests.answer(params.uri(), document -> previews.of(document, params));
    }

    @JsonRequest
    public CompletableFuture<Results.Export> export(Params.Preview params) {
        return requests.answer(params.uri(), document -> Previews.export(document, params));
    }

    @JsonRequest
    public CompletableFuture<Results.Change> editGlyph(Params.GlyphGesture params) {
        return change(params.uri(), params.version(), document -> GestureEdits.onGlyph(document, params));
    }

    @JsonRequest
    public CompletableFuture<Results.Change> editScreen(Params.ScreenGesture params) {
        return change(params.uri(), params.version(), document -> GestureEdits.onScreen(document, params));
    }

    @JsonRequest
    public CompletableFuture<Results.Change> importGlyphs(Params.Import params) {
        return requests.answer(params.uri(), document -> {
            Imported imported = read(params);
            return Results.Change.of(
                    document,
                    NewGlyphs.declare(document.text(), imported.glyphs()),
                    imported.skipped().stream().map(Imported.Skipped::toString).toList());
        });
    }

    @JsonRequest
    public CompletableFuture<String> glyphBytes(Params.Preview params) {
        return requests.answer(
                params.uri(),
                document -> CBytes.of(Previews.glyphOf(document, params)
                        .orElseThrow(() -> new RefusedException("Put the caret on a glyph first."))
                        .glyph()));
    }

    @JsonRequest
    public CompletableFuture<List<String>> generate(Params.Design params) {
        return requests.answer(
                params.uri(),
                document -> Generating.onCommand(document).stream()
                        .map(Path::toString)
                        .toList());
    }

    @JsonRequest
    public CompletableFuture<Results.Catalogue> catalogue() {
        return CompletableFuture.completedFuture(Starters.catalogue());
    }

    @JsonRequest
    public CompletableFuture<String> newDesign(Params.NewDesign params) {
        return CompletableFuture.completedFuture(Starters.design(params));
    }

    private CompletableFuture<Results.Change> change(@Nullable String uri, int version, Requests.Work<Edit> gesture) {
        return requests.answer(uri, document -> {
            if (document.version() != version) {
                throw RefusedException.outOfDate();
            }
            return Results.Change.of(document, gesture.on(document), List.of());
        });
    }

    private static Imported read(Params.Import params) throws RefusedException {
        String file = params.file();
        if (file == null) {
            return GlyphImporter.read(Errors.required(params.text(), "text"));
        }
        try {
            return GlyphImporter.read(
                    DiskFiles.path(file).filter(Files::isRegularFile).orElseThrow(() -> new NoSuchFileException(file)));
        } catch (IOException e) {
            throw new RefusedException(file + " cannot be read: " + WholeFiles.reason(e) + ".");
        }
    }
}
