package org.lcdsmith.generator.java;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lcdsmith.compiler.naming.JavaNames;
import org.lcdsmith.compiler.program.Binding;
import org.lcdsmith.compiler.program.CharacterEntry;
import org.lcdsmith.compiler.program.Connection;
import org.lcdsmith.compiler.program.Connection.Signal;
import org.lcdsmith.compiler.program.FieldPlan;
import org.lcdsmith.compiler.program.Output;
import org.lcdsmith.compiler.program.Program;
import org.lcdsmith.compiler.program.ScreenPlan;
import org.lcdsmith.compiler.program.Symbol;
import org.lcdsmith.compiler.program.Target;
import org.lcdsmith.generator.source.CommonValues;
import org.lcdsmith.generator.source.SourceFile;
import org.lcdsmith.generator.source.Syntax;
import org.lcdsmith.generator.source.Templates;
import org.lcdsmith.generator.source.Values;
import org.lcdsmith.hardware.Rom;

/** Generates a design's class, and copies the runtime beside it. */
public final class JavaGenerator {
    private static final Templates TEMPLATES = new Templates(JavaGenerator.class);

    private final Program program;
    private final Output output;
    private final Rom rom;
    private final CommonValues common;
    private final Constants constants = new Constants();
    private final List<String> glyphs = new ArrayList<>();
    private final Map<List<List<String>>, String> tables = new HashMap<>();

    public JavaGenerator(Program program, Output output) {
        this.program = program;
        this.output = output;
        rom = program.display().rom();
        common = new CommonValues(program, Syntax.JAVA);
    }

    public List<SourceFile> files() {
        String folder =
                output.javaPackage().isEmpty() ? "" : output.javaPackage().replace('.', '/') + "/";
        String design = TEMPLATES.fill("design", values());
        List<SourceFile> files = new ArrayList<>(
                List.of(new SourceFile(folder + JavaNames.designClass(program.name()) + ".java", design)));
        RuntimeSources.neededBy(design, output.javaPackage())
                .forEach((name, text) -> files.add(new SourceFile(folder + name + ".java", text)));
        return files;
    }

    private Values values() {
        for (int index = 0; index < program.shapes().size(); index++) {
            glyphs.add(constant("glyph", "GLYPH_" + index, common.shape(index)));
        }
        Connection connection = program.connection();
        Values values = common.design()
                .withOptional("package", output.javaPackage())
                .with("class", JavaNames.designClass(program.name()))
                .with("pi4j", output.target() == Target.PI4J)
                .with("checksNull", program.fields().stream().anyMatch(field -> !(field instanceof FieldPlan.Ranged)))
                .with("codesPerSlot", Program.codesPerSlot(program.display()))
                .with(
                        "runs",
                        program.display().geometry().runs().stream()
                                .map(run -> Syntax.hex(Program.addressOf(run)) + ", " + run.length())
                                .collect(Collectors.joining(", ")))
                .with(
                        "screens",
                        IntStream.range(0, program.screens().size())
                                .mapToObj(this::screen)
                                .toList())
                .with("fields", program.fields().stream().map(this::field).toList())
                .with("holders", constants.holders());
        if (connection.backpack().isPresent()) {
            return values.with(
                    "dataMasks",
                    connection.masks(Signal.DATA).stream().map(Syntax::hex).collect(Collectors.joining(", ")));
        }
        return values.with(
                        "pi4jPins",
                        Stream.of(Signal.RS, Signal.E, Signal.DATA)
                                .map(this::gpios)
                                .collect(Collectors.joining(", ")))
                .with(
                        "pi4jOptions",
                        option("withE2", Signal.E2)
                                + option("withRw", Signal.RW)
                                + option("withBacklight", Signal.BACKLIGHT));
    }

    private String option(String method, Signal signal) {
        return program.connection().has(signal) ? "." + method + "(" + gpios(signal) + ")" : "";
    }

    private String gpios(Signal signal) {
        return String.join(", ", program.connection().pins(signal)).replace("GPIO", "");
    }

    private Values screen(int index) {
        ScreenPlan screen = program.screens().get(index);
        List<Values> rows = common.rows(screen);
        // Java takes no comma after the last argument.
        Values last = rows.get(rows.size() - 1);
        List<String> lines = new ArrayList<>(((List<?>) Objects.requireNonNull(last.get("lines")))
                .stream().map(String::valueOf).toList());
        lines.set(lines.size() - 1, lines.get(lines.size() - 1).replaceFirst(",$", ""));
        last.with("lines", lines);
        Values table = Values.of("rows", rows)
                .withOptional("glyphs", bindings(screen.bindings()))
                .withOptional(
                        "cursor",
                        screen.cursor()
                                .map(cursor -> cursor.cell() + ", " + cursor.bits())
                                .orElse(""))
                .with(
                        "spans",
                        screen.spans().stream()
                                .map(span -> Values.of("cell", span.cell())
                                        .with("field", span.field())
                                        .with("row", span.fieldRow())
                                        .with(
                                                "bindings",
                                                span.bindings().isEmpty() ? "" : ", " + bindings(span.bindings()))
                                        .with(
                                                "label",
                                                program.fields()
                                                        .get(span.field())
                                                        .name()))
                                .toList());
        String name = "SCREEN_" + index + "_" + screen.name().toUpperCase(Locale.ROOT);
        return Values.of("screen", screen.name())
                .with("method", JavaNames.showMethod(screen.name()))
                .with("constant", constant("screen", name, table));
    }

    private String bindings(List<Binding> bindings) {
        return bindings.stream()
                .map(binding -> glyphs.get(binding.shape()) + ".inSlot(" + binding.slot() + ")")
                .collect(Collectors.joining(", "));
    }

    private Values field(FieldPlan field) {
        String setter = JavaNames.setter(field.name());
        Values values =
                CommonValues.field(field).with("setter", setter).with("variable", setter.replaceFirst("set", "field"));
        if (field instanceof FieldPlan.Digits number) {
            String style =
                    number.styles().stream().map(each -> "LcdNumber." + each).collect(Collectors.joining(" | "));
            String arguments = range(number) + ", " + number.characters() + ", " + (style.isEmpty() ? "0" : style);
            return number.big()
                    ? made(
                            values,
                            "LcdBigNumber",
                            arguments + ", " + symbolTable("The minus sign, then each digit", number.figures()))
                    : made(values, "LcdNumber", arguments);
        }
        if (field instanceof FieldPlan.Bar bar) {
            return made(
                    values, "LcdBar", range(bar) + ", " + bar.width() + ", " + Syntax.JAVA.joined(bar.fills(), rom));
        }
        if (field instanceof FieldPlan.Text text) {
            String alphabet = "new LcdAlphabet(" + text.asciiOnly() + ")" + characters(program.charactersFor(text))
                    + characters(text.reserved());
            return made(
                    values,
                    "LcdText",
                    alphabet + ", " + text.capacity() + ", " + text.width() + ", LcdText." + text.justify());
        }
        List<FieldPlan.Option> options = ((FieldPlan.Selection) field).options();
        String table = symbolTable(
                "The options of " + field.name(),
                options.stream().map(FieldPlan.Option::cells).toList());
        return made(values, "LcdChoice", field.width() + ", " + field.height() + ", " + table)
                .with("type", JavaNames.choiceType(program.name(), field.name()))
                .with(
                        "options",
                        options.stream()
                                .map(option -> JavaNames.constant(option.name()))
                                .toList());
    }

    private static Values made(Values field, String runtimeClass, String arguments) {
        return field.with("runtimeClass", runtimeClass).with("arguments", arguments);
    }

    private static String range(FieldPlan.Ranged field) {
        return "new LcdRange(" + field.range().low() + ", " + field.range().high() + ", "
                + field.range().decimals() + ")";
    }

    private String characters(List<CharacterEntry> entries) {
        List<List<String>> rows = entries.stream()
                .map(entry -> Stream.concat(
                                Stream.of(Syntax.hex(entry.codePoint())),
                                Syntax.JAVA.symbols(entry.symbols(), rom).stream())
                        .toList())
                .toList();
        return rows.isEmpty() ? "" : ".with(" + table("Code points, each with its cells", rows) + ")";
    }

    private String symbolTable(String label, List<List<Symbol>> rows) {
        return table(
                label, rows.stream().map(row -> Syntax.JAVA.symbols(row, rom)).toList());
    }

    /** Equal tables are declared once. */
    private String table(String label, List<List<String>> rows) {
        List<String> lines = Syntax.wrapped(
                rows.stream().map(row -> "{" + String.join(", ", row) + "}").toList());
        return tables.computeIfAbsent(
                rows,
                key -> constant(
                        "table",
                        "TABLE_" + tables.size(),
                        Values.of("label", label).with("lines", lines)));
    }

    private String constant(String template, String name, Values values) {
        return constants.add(name, TEMPLATES.fill(template, values.with("constant", name)));
    }
}
