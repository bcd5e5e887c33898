package org.lcdsmith.ide.completion;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lcdsmith.ide.edit.Spacing;
import org.lcdsmith.ide.glyph.Bitmap;
import org.lcdsmith.ide.source.Span;

/** Whole declarations and lines to fill in. A placeholder stands between angle brackets. */
final class Templates {
    private static final Pattern PLACEHOLDER = Pattern.compile("<([^>]*)>");

    private record Template(String label, String detail, String body) {}

    private static final List<Template> ALL = List.of(
            new Template(
                    "design with a screen",
                    "The smallest design",
                    "design <name>\n\nmodule <16x2>\n\nscreen <home> {\n  row 0: \"<Hello>\"\n}\n"),
            new Template(
                    "glyph of one cell", "5x8 dots", "glyph <name> {\n" + "  .....\n".repeat(Bitmap.CELL_HEIGHT) + "}"),
            new Template(
                    "glyph of 2x2 cells",
                    "10x16 dots",
                    "glyph <name> {\n" + "  ..........\n".repeat(2 * Bitmap.CELL_HEIGHT) + "}"),
            new Template(
                    "field for a number",
                    "Digits, with as many decimals as its bounds",
                    "field <name>: number <0> to <100>, sample <42>"),
            new Template("field for text", "A string, padded or cut", "field <name>: text <8>, sample \"<Hello>\""),
            new Template(
                    "field for a choice",
                    "One of several texts or icons",
                    "field <name>: choice {\n  off: \"<Off>\"\n  on: \"<On>\"\n}, sample on"),
            new Template("field for a bar", "A bar graph", "field <name>: bar <0> to <100>, width <8>, sample <60>"),
            new Template("screen with a row", "A screen", "screen <name> {\n  row 0: \"<Hello>\"\n}"),
            new Template("row of text", "From the left edge", "row <0>: \"<text>\""),
            new Template("row from a column", "From any cell", "row <0> column <0>: \"<text>\""),
            new Template("cursor at a cell", "The controller's own cursor", "cursor <underline> at row <0> column <0>"),
            new Template("bus over I2C", "A PCF8574 backpack", "bus i2c pcf8574 <0x27>"),
            new Template("pins for a 4-bit bus", "RS, E, and DB4 to DB7", "pins rs <12>, e <11>, data <5 4 3 2>"),
            new Template("generate into a folder", "Firmware, written on saving", "generate <arduino> to \"<src>\""));

    private Templates() {}

    static List<Proposal> startingWith(String keyword, Span replaces, Spacing spacing) {
        // `row` also stands inside a cursor's line, where no template fits.
        return ALL.stream()
                .filter(template -> template.body().startsWith(keyword + " ") && spacing.startsLine(replaces.offset()))
                .map(template -> proposal(template, replaces, spacing))
                .toList();
    }

    private static Proposal proposal(Template template, Span replaces, Spacing spacing) {
        StringBuilder text = new StringBuilder();
        List<Span> stops = new ArrayList<>();
        Matcher placeholder = PLACEHOLDER.matcher(spacing.adapt(template.body()));
        while (placeholder.find()) {
            placeholder.appendReplacement(text, "$1");
            stops.add(new Span(
                    text.length() - placeholder.group(1).length(),
                    placeholder.group(1).length()));
        }
        return new Proposal(
                template.label(),
                Proposal.Kind.TEMPLATE,
                template.detail(),
                replaces,
                placeholder.appendTail(text).toString(),
                List.copyOf(stops),
                Optional.empty());
    }
}
