package org.lcdsmith.ide.lsp;

import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.lsp4j.Position;
import org.lcdsmith.compiler.program.Program;
import org.lcdsmith.compiler.program.ScreenPlan;
import org.lcdsmith.emulator.Frame;
import org.lcdsmith.hardware.DisplaySpec;
import org.lcdsmith.hardware.Panel;
import org.lcdsmith.ide.caret.Caret;
import org.lcdsmith.ide.edit.RefusedException;
import org.lcdsmith.ide.glass.Glass;
import org.lcdsmith.ide.glyph.Bitmap;
import org.lcdsmith.ide.glyph.Drawing;
import org.lcdsmith.ide.glyph.Drawings;
import org.lcdsmith.ide.outline.Placeables;
import org.lcdsmith.ide.slots.SlotUsage;
import org.lcdsmith.ide.values.FieldControl;
import org.lcdsmith.ide.values.Trials;
import org.lcdsmith.picture.Captioned;
import org.lcdsmith.picture.Layout;
import org.lcdsmith.picture.Pictures;

/** Gathers all that a designer shows beside the text into one answer. */
final class Previews {
    private static final int USUAL_PIXELS = 640;
    private static final int MOST_PIXELS = 2400;

    private final Player player = new Player();

    Results.Preview of(Document saved, Params.Preview params) {
        Optional<Drawing> glyph = glyphOf(saved, params)
                .or(() -> Drawings.in(saved.text()).stream().findFirst());
        // A stroke that is still under the hand is tried on a copy, and becomes one edit when it ends.
        Params.Stroke stroke = params.stroke();
        Document document = stroke == null || glyph.isEmpty()
                ? saved
                : saved.after(glyph.get()
                        .redraw("Paint", GestureEdits.painted(glyph.get().bitmap(), stroke)));
        Optional<Program> program = Glass.program(document.analysis());
        List<String> screens = program.map(Previews::screensOf).orElse(List.of());
        String error = document.firstError().orElse("");
        return new Results.Preview(
                document.version(),
                screens,
                screens.isEmpty()
                        ? null
                        : screen(document, program.orElseThrow(), screenOf(document, screens, params), params),
                glyph.isEmpty()
                        ? null
                        : new Results.Glyph(
                                glyph.get().name(),
                                glyph.get().bitmap().rows(),
                                glyph.get().bitmap().cellHeight()),
                Placeables.of(document.analysis()).stream()
                        .map(entry -> new Results.Entry(
                                entry.name(),
                                entry.detail(),
                                entry.picture().map(Bitmap::rows).orElse(List.of())))
                        .toList(),
                error.isEmpty() ? null : error);
    }

    static Results.Export export(Document document, Params.Preview params) throws RefusedException {
        Program program = document.program();
        if (program.screens().isEmpty()) {
            throw new RefusedException("The design has no screen to export.");
        }
        String screen = screenOf(document, screensOf(program), params);
        List<Captioned> frames = List.of(new Captioned(
                screen, Trials.start(program, screen, params.triedValues()).frame()));
        return new Results.Export(
                Base64.getEncoder().encodeToString(Pictures.png(program.display(), frames)),
                Pictures.svg(program.display(), frames));
    }

    static Optional<Drawing> glyphOf(Document document, Params.Preview params) {
        return followed(document, params)
                .flatMap(Caret::glyph)
                .or(() -> Drawings.named(document.text(), Objects.toString(params.glyph(), "")));
    }

    private static List<String> screensOf(Program program) {
        return program.screens().stream().map(ScreenPlan::name).toList();
    }

    private static String screenOf(Document document, List<String> screens, Params.Preview params) {
        String shown = Objects.toString(params.screen(), "");
        return followed(document, params)
                .flatMap(caret -> caret.screen(shown))
                .orElse(screens.contains(shown) ? shown : screens.get(0));
    }

    private static Optional<Caret> followed(Document document, Params.Preview params) {
        Position caret = params.caret();
        return caret == null || !params.follow()
                ? Optional.empty()
                : Optional.of(Caret.at(document.analysis(), document.offset(caret)));
    }

    private Results.Screen screen(Document document, Program program, String name, Params.Preview params) {
        Player.Still still = player.play(program, name, params.triedValues(), params.advanceMillis());
        Glass glass = Glass.of(document.analysis(), name).orElseThrow();
        Position caret = params.caret();
        SlotUsage slots = SlotUsage.of(program, name);
        return new Results.Screen(
                name,
                IntStream.range(0, still.frame().rows())
                        .mapToObj(still.frame()::text)
                        .toList(),
                picture(program.display(), still.frame(), pixels(params.width()), pixels(params.height())),
                glass.items().stream()
                        .map(item -> new Results.Item(
                                item.row(), item.column(), item.width(), item.height(), document.range(item.span())))
                        .toList(),
                caret == null
                        ? -1
                        : glass.itemAtOffset(document.offset(caret))
                                .map(glass.items()::indexOf)
                                .orElse(-1),
                glass.marks().stream()
                        .map(mark -> new Results.Mark(mark.row(), mark.column(), spelled(mark.kind()), mark.message()))
                        .toList(),
                new Results.Slots(
                        slots.summary(),
                        slots.capacity(),
                        slots.slots().stream()
                                .map(slot -> new Results.Slot(
                                        slot.number(),
                                        slot.takenBy(),
                                        slot.shapes().stream().map(Bitmap::rows).toList()))
                                .toList()),
                FieldControl.of(program, name).stream()
                        .map(control -> new Results.Control(
                                control.name(),
                                spelled(control.kind()),
                                control.sample(),
                                control.low(),
                                control.high(),
                                control.decimals(),
                                control.options()))
                        .toList(),
                still.nextMillis());
    }

    private static Results.Picture picture(DisplaySpec display, Frame frame, int width, int height) {
        Layout layout = Layout.fit(display, width, height);
        Panel panel = display.panel();
        return new Results.Picture(
                Base64.getEncoder().encodeToString(Pictures.png(Pictures.raster(display, frame, width, height))),
                layout.width(),
                layout.height(),
                frame.columns(),
                IntStream.range(0, frame.rows() * frame.columns())
                        .mapToObj(cell -> layout.cellBounds(cell / frame.columns(), cell % frame.columns()))
                        .toList(),
                new Results.Colours(panel.background(), panel.lit(), panel.unlit()));
    }

    private static int pixels(int asked) {
        return asked <= 0 ? USUAL_PIXELS : Math.min(asked, MOST_PIXELS);
    }

    /** The protocol library would send an enumeration as its number. */
    private static String spelled(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}
