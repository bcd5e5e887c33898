package org.lcdsmith.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.lcdsmith.compiler.diagnostic.Words;
import org.lcdsmith.compiler.settings.ModuleNames;
import org.lcdsmith.hardware.Catalogue;
import org.lcdsmith.hardware.PartNumber;
import org.lcdsmith.hardware.describe.Descriptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "modules",
        description = "Lists the modules, sizes, fonts and panels, or describes one module or part number.")
final class ModulesCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "NAME", arity = "0..*", description = "A module, a size, or a maker's part number.")
    private List<String> words = new ArrayList<>();

    ModulesCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    static Failure unknown(String kind, String name, List<String> known) {
        return Failure.usage("there is no " + kind + " " + Words.quote(name), Words.remedy(name, known));
    }

    @Override
    public Integer call() throws Failure {
        String name = String.join(" ", words);
        terminal.out()
                .print(
                        words.isEmpty()
                                ? Descriptions.catalogue()
                                : Catalogue.module(name)
                                        .map(Descriptions::of)
                                        .or(() -> PartNumber.decode(name).map(Descriptions::of))
                                        .orElseThrow(() -> unknown("module", name, ModuleNames.all())));
        return Failure.FINE;
    }
}
