package org.lcdsmith.generator.c;

import java.util.List;
import java.util.Locale;
import org.lcdsmith.compiler.naming.CNames;
import org.lcdsmith.compiler.program.Program;
import org.lcdsmith.compiler.program.Target;
import org.lcdsmith.generator.source.CommonValues;
import org.lcdsmith.generator.source.SourceFile;
import org.lcdsmith.generator.source.Syntax;
import org.lcdsmith.generator.source.Templates;
import org.lcdsmith.generator.source.Values;

/** Generates a header and one source file. */
public final class CGenerator {
    private static final Templates TEMPLATES = new Templates(CGenerator.class);

    private final Program program;
    private final Target target;

    public CGenerator(Program program, Target target) {
        this.program = program;
        this.target = target;
    }

    public List<SourceFile> files() {
        String file = CNames.file(program.name());
        String macro = program.name().toUpperCase(Locale.ROOT);
        CommonValues common = new CommonValues(program, Syntax.C);
        FieldValues fields = new FieldValues(program);
        Values values = common.design()
                .with("file", file)
                .with("macro", macro)
                // The name keeps its case, so that two designs which differ only in that can be included together.
                .with("guard", "LCDSMITH_" + program.name() + "_INCLUDED")
                .with(new PortValues(program, target).values())
                .with(new TableValues(program, common, fields).values())
                .with(fields.values())
                .with(TextValues.of(program, fields));
        return List.of(
                new SourceFile(file + ".h", TEMPLATES.fill("header", values)),
                new SourceFile(file + (target == Target.ARDUINO ? ".cpp" : ".c"), TEMPLATES.fill("source", values)));
    }
}
