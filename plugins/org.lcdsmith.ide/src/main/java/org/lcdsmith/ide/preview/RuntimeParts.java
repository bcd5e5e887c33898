package org.lcdsmith.ide.preview;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.lcdsmith.compiler.program.Binding;
import org.lcdsmith.compiler.program.CharacterEntry;
import org.lcdsmith.compiler.program.Connection;
import org.lcdsmith.compiler.program.Connection.Signal;
import org.lcdsmith.compiler.program.FieldPlan;
import org.lcdsmith.compiler.program.Program;
import org.lcdsmith.compiler.program.ScreenPlan;
import org.lcdsmith.compiler.program.StartUpStep;
import org.lcdsmith.compiler.program.Symbol;
import org.lcdsmith.runtime.LcdAlphabet;
import org.lcdsmith.runtime.LcdBackpackLink;
import org.lcdsmith.runtime.LcdBar;
import org.lcdsmith.runtime.LcdBigNumber;
import org.lcdsmith.runtime.LcdChoice;
import org.lcdsmith.runtime.LcdDisplay;
import org.lcdsmith.runtime.LcdField;
import org.lcdsmith.runtime.LcdGlass;
import org.lcdsmith.runtime.LcdGlyph;
import org.lcdsmith.runtime.LcdLink;
import org.lcdsmith.runtime.LcdNumber;
import org.lcdsmith.runtime.LcdParallelLink;
import org.lcdsmith.runtime.LcdRange;
import org.lcdsmith.runtime.LcdScreen;
import org.lcdsmith.runtime.LcdStep;
import org.lcdsmith.runtime.LcdText;

/** Makes the runtime's objects for a program, as the constructor of a generated class does. */
final class RuntimeParts {
    private final Program program;
    private final Map<String, LcdScreen> screens = new HashMap<>();
    private final Map<Integer, LcdGlyph> glyphs = new HashMap<>();

    RuntimeParts(Program program) {
        this.program = program;
    }

    LcdDisplay display(Board board, List<LcdField> fields) {
        int[] runs = program.display().geometry().runs().stream()
                .flatMapToInt(run -> IntStream.of(Program.addressOf(run), run.length()))
                .toArray();
        LcdGlass glass = new LcdGlass(link(board), Program.codesPerSlot(program.display()), runs);
        LcdStep[] steps = program.startUp().stream().map(RuntimeParts::step).toArray(LcdStep[]::new);
        return new LcdDisplay(glass, program.connection().polled(), steps, fields.toArray(LcdField[]::new));
    }

    /** Made on first use, since a preview shows few of them. */
    LcdScreen screen(ScreenPlan plan) {
        return screens.computeIfAbsent(plan.name(), name -> newScreen(plan));
    }

    private LcdScreen newScreen(ScreenPlan plan) {
        LcdScreen screen = new LcdScreen(symbols(plan.cells())).glyphs(bindings(plan.bindings()));
        plan.spans()
                .forEach(span -> screen.span(span.cell(), span.field(), span.fieldRow(), bindings(span.bindings())));
        plan.cursor().ifPresent(cursor -> screen.cursor(cursor.cell(), cursor.bits()));
        return screen;
    }

    LcdField field(FieldPlan plan) {
        if (plan instanceof FieldPlan.Digits number) {
            int style = number.styles().stream().mapToInt(RuntimeParts::style).sum();
            return number.big()
                    ? new LcdBigNumber(range(number), number.characters(), style, table(number.figures()))
                    : new LcdNumber(range(number), number.characters(), style);
        }
        if (plan instanceof FieldPlan.Bar bar) {
            return new LcdBar(range(bar), bar.width(), symbols(bar.fills()));
        }
        if (plan instanceof FieldPlan.Text text) {
            LcdAlphabet alphabet = new LcdAlphabet(text.asciiOnly())
                    .with(entries(program.charactersFor(text)))
                    .with(entries(text.reserved()));
            int alignment =
                    switch (text.justify()) {
                        case LEFT -> LcdText.LEFT;
                        case CENTER -> LcdText.CENTER;
                        case RIGHT -> LcdText.RIGHT;
                    };
            return new LcdText(alphabet, text.capacity(), text.width(), alignment);
        }
        FieldPlan.Selection choice = (FieldPlan.Selection) plan;
        return new LcdChoice(
                choice.width(),
                choice.height(),
                table(choice.options().stream().map(FieldPlan.Option::cells).toList()));
    }

    private LcdLink link(Board board) {
        Connection connection = program.connection();
        if (connection.backpack().isPresent()) {
            Connection.Backpack backpack = connection.backpack().get();
            int[] data = connection.masks(Signal.DATA).stream()
                    .mapToInt(Integer::intValue)
                    .toArray();
            return new LcdBackpackLink(board, backpack.address(), backpack.idleBytes())
                    .wired(connection.mask(Signal.RS), connection.mask(Signal.E), connection.mask(Signal.E2), data)
                    .withBacklight(connection.backlightMask(true), connection.backlightMask(false));
        }
        Connection.Waits waits = connection.waits();
        LcdParallelLink link = new LcdParallelLink(board, connection.dataLines(), waits.instruction(), waits.data());
        if (program.display().geometry().controllers() > 1) {
            link.withSecondEnable();
        }
        if (connection.has(Signal.BACKLIGHT)) {
            link.withBacklight();
        }
        if (connection.busyFlag()) {
            link.withBusyFlag(waits.timeout(), waits.settle());
        }
        return connection.polled() ? link.polled() : link;
    }

    private static LcdStep step(StartUpStep step) {
        return switch (step.kind()) {
            case PAUSE -> LcdStep.pause(step.waitMicros());
            case RELEASE -> LcdStep.release(step.waitMicros());
            case WAKE -> LcdStep.wake(step.value(), step.waitMicros());
            case INSTRUCTION -> LcdStep.instruction(step.value(), step.waitMicros());
        };
    }

    private static int style(FieldPlan.Style style) {
        return switch (style) {
            case LEFT -> LcdNumber.LEFT;
            case ZEROS -> LcdNumber.ZEROS;
            case SIGN -> LcdNumber.SIGN;
            case HEX -> LcdNumber.HEX;
        };
    }

    private static LcdRange range(FieldPlan.Ranged field) {
        return new LcdRange(
                field.range().low(), field.range().high(), field.range().decimals());
    }

    private LcdGlyph.Binding[] bindings(List<Binding> bindings) {
        return bindings.stream()
                .map(binding -> glyph(binding.shape()).inSlot(binding.slot()))
                .toArray(LcdGlyph.Binding[]::new);
    }

    private LcdGlyph glyph(int shape) {
        return glyphs.computeIfAbsent(
                shape,
                key -> new LcdGlyph(program.shapes().get(shape).rows().stream()
                        .mapToInt(Integer::intValue)
                        .toArray()));
    }

    private static int[][] entries(List<CharacterEntry> entries) {
        return entries.stream()
                .map(entry -> IntStream.concat(IntStream.of(entry.codePoint()), IntStream.of(symbols(entry.symbols())))
                        .toArray())
                .toArray(int[][]::new);
    }

    private static int[][] table(List<List<Symbol>> rows) {
        return rows.stream().map(RuntimeParts::symbols).toArray(int[][]::new);
    }

    private static int[] symbols(List<Symbol> symbols) {
        return symbols.stream()
                .mapToInt(symbol -> symbol.isGlyph() ? LcdScreen.glyph(symbol.value()) : symbol.value())
                .toArray();
    }
}
