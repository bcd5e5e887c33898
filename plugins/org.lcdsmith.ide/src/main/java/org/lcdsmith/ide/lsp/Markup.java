package org.lcdsmith.ide.lsp;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.lcdsmith.hardware.Catalogue;
import org.lcdsmith.hardware.Panel;
import org.lcdsmith.ide.glyph.Bitmap;
import org.lcdsmith.ide.hover.Hover;

/** Hovers and glyphs in the richest form that a client shows. Users' text stays text. */
record Markup(boolean markdown, boolean images) {
    /** Pixels from dot to dot, of which one is the gap. */
    private static final int PITCH = 7;

    MarkupContent of(Hover hover) {
        List<String> paragraphs = new ArrayList<>();
        paragraphs.add(markdown ? "**" + escaped(hover.title()) + "**" : hover.title());
        hover.picture().ifPresent(picture -> paragraphs.add(of(picture).getValue()));
        paragraphs.add(
                markdown
                        ? hover.lines().stream().map(Markup::escaped).collect(Collectors.joining("  \n"))
                        : String.join("\n", hover.lines()));
        return new MarkupContent(
                markdown ? MarkupKind.MARKDOWN : MarkupKind.PLAINTEXT, String.join("\n\n", paragraphs));
    }

    MarkupContent of(Bitmap picture) {
        String blocks = String.join("\n", picture.rows()).replace("#", "██").replace(".", "· ");
        if (!markdown) {
            return new MarkupContent(MarkupKind.PLAINTEXT, blocks);
        }
        return new MarkupContent(
                MarkupKind.MARKDOWN,
                images
                        ? "![dots](data:image/svg+xml;base64,"
                                + Base64.getEncoder()
                                        .encodeToString(svg(picture).getBytes(StandardCharsets.US_ASCII)) + ")"
                        : "```\n" + blocks + "\n```");
    }

    /** In the colours of the usual panel, which suit any theme. Only lit dots are listed, to keep it short. */
    private static String svg(Bitmap picture) {
        Panel panel = Catalogue.sizes().get(0).spec().panel();
        StringBuilder lit = new StringBuilder();
        for (int index = 0; index < picture.width() * picture.height(); index++) {
            int x = index % picture.width();
            int y = index / picture.width();
            lit.append(picture.get(x, y) ? "M" + (x + 1) * PITCH + " " + (y + 1) * PITCH + "h6v6h-6z" : "");
        }
        return String.format(
                Locale.ROOT,
                "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d'><rect width='100%%' height='100%%' rx='3' fill='#%06x'/><path fill='#%06x' d='%s'/></svg>",
                (picture.width() + 2) * PITCH - 1,
                (picture.height() + 2) * PITCH - 1,
                panel.background(),
                panel.lit(),
                lit);
    }

    private static String escaped(String text) {
        return text.replaceAll("[\\\\`*_\\[\\]<>&~|$#]", "\\\\$0");
    }
}
