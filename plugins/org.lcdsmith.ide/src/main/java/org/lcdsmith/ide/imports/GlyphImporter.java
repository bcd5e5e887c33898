package org.lcdsmith.ide.imports;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.lcdsmith.compiler.diagnostic.Words;
import org.lcdsmith.dsl.file.DesignText;
import org.lcdsmith.ide.edit.RefusedException;
import org.lcdsmith.ide.glyph.Bitmap;
import org.lcdsmith.ide.glyph.NamedGlyph;
import org.lcdsmith.ide.source.Names;

/** Reads glyphs from source text in any of the usual languages, or from a PNG or BMP. */
public final class GlyphImporter {
    public static final int MOST_BYTES = 1 << 20;

    private static final int MOST_GLYPHS = 4096;
    private static final int MOST_SKIPPED = 100;

    private GlyphImporter() {}

    /** @param fileName names the glyph of a picture; the content alone decides how the bytes are read */
    public static Imported read(String fileName, byte[] bytes) throws RefusedException {
        requireSmall(bytes.length);
        if (PictureFile.isPicture(bytes)) {
            return new Imported(
                    List.of(new NamedGlyph(Names.fromFile(fileName, "picture"), PictureFile.read(bytes))), List.of());
        }
        // Numbers and names are ASCII, so a legacy encoding can only garble comments.
        String text = DesignText.decode(bytes).text();
        if (text.indexOf(0) >= 0) {
            throw new RefusedException(
                    "This file is neither text nor a PNG or BMP picture. Convert a picture to one of those.");
        }
        return read(text);
    }

    /** Reads no more of a file than the limit needs. */
    public static Imported read(Path file) throws IOException, RefusedException {
        try (InputStream input = Files.newInputStream(file)) {
            return read(file.toString(), input.readNBytes(MOST_BYTES + 1));
        }
    }

    public static Imported read(String sourceText) throws RefusedException {
        requireSmall(sourceText.length());
        ListFinder finder = new ListFinder(Brackets.nest(new SourceLexer(sourceText).lexemes()));
        List<NamedGlyph> glyphs = new ArrayList<>();
        List<Imported.Skipped> skipped = new ArrayList<>();
        for (NumberList list : finder.lists()) {
            Verdict verdict = new Verdict(list, finder.isLoaded(list));
            verdict.objection()
                    .ifPresent(reason -> skipped.add(new Imported.Skipped(list.line(), list.label(), reason)));
            if (glyphs.size() + verdict.count() > MOST_GLYPHS) {
                throw new RefusedException(
                        "This has more than " + MOST_GLYPHS + " glyphs. Import the part that you need.");
            }
            List<Bitmap> cells = verdict.cells();
            for (int index = 0; index < cells.size(); index++) {
                String name = Names.from(list.label(), "glyph");
                glyphs.add(new NamedGlyph(
                        list.name().isEmpty()
                                ? "glyph_" + (glyphs.size() + 1)
                                : cells.size() == 1 ? name : name + "_" + index,
                        cells.get(index)));
            }
        }
        return new Imported(distinct(glyphs), shortened(skipped));
    }

    private static List<NamedGlyph> distinct(List<NamedGlyph> glyphs) {
        Set<String> taken = new HashSet<>();
        Map<String, Integer> repeats = new HashMap<>();
        List<NamedGlyph> distinct = new ArrayList<>();
        for (NamedGlyph glyph : glyphs) {
            int number = repeats.merge(glyph.name(), 1, Integer::sum);
            distinct.add(new NamedGlyph(glyph.name() + (number == 1 ? "" : "_" + number), glyph.bitmap())
                    .distinctFrom(taken));
        }
        return List.copyOf(distinct);
    }

    private static List<Imported.Skipped> shortened(List<Imported.Skipped> skipped) {
        if (skipped.size() <= MOST_SKIPPED) {
            return List.copyOf(skipped);
        }
        Imported.Skipped last = skipped.get(MOST_SKIPPED - 1);
        Imported.Skipped summary = new Imported.Skipped(
                last.line(),
                last.name(),
                last.reason() + " (and " + Words.count(skipped.size() - MOST_SKIPPED, "list") + " after it)");
        return Stream.concat(skipped.stream().limit(MOST_SKIPPED - 1), Stream.of(summary))
                .toList();
    }

    private static void requireSmall(int size) throws RefusedException {
        if (size > MOST_BYTES) {
            throw new RefusedException(
                    "This is larger than " + (MOST_BYTES >> 20) + " MiB. Import the part that holds the glyphs.");
        }
    }
}
