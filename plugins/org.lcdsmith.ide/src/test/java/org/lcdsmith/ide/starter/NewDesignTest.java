package org.lcdsmith.ide.starter;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.lcdsmith.compiler.program.Program;
import org.lcdsmith.compiler.program.Target;
import org.lcdsmith.compiler.settings.ModuleNames;
import org.lcdsmith.dsl.analysis.Analysis;
import org.lcdsmith.files.FileException;
import org.lcdsmith.generator.Sources;
import org.lcdsmith.ide.format.DesignFormatter;
import org.lcdsmith.ide.source.Language;
import org.lcdsmith.ide.values.Trials;

class NewDesignTest {
    @ParameterizedTest
    @EnumSource(Target.class)
    void everyChoiceGivesAFormattedDesignThatRendersAndGenerates(Target target, @TempDir Path folder)
            throws FileException {
        for (String module : ModuleNames.all()) {
            for (NewDesign.Bus bus : NewDesign.Bus.values()) {
                Analysis analysis = Language.analyse(NewDesign.text("clock", module, bus, target));
                assertEquals(List.of(), analysis.problems(), analysis.text());
                assertTrue(DesignFormatter.format(analysis).isEmpty(), analysis.text());
                Program program = analysis.program().orElseThrow();
                assertEquals(
                        'H', Trials.start(program, "home", Map.of()).frame().code(0, 2));
                assertFalse(
                        new Sources(program, program.outputs(), folder).paths().isEmpty());
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"my clock.lcd, my_clock", "dir/Küche-2.lcd, Kuche_2", "3d.lcd, display_3d", "時計.lcd, display"})
    void aFileNameBecomesAName(String file, String name) {
        assertEquals(name, NewDesign.nameFor(file));
    }
}
