package org.lcdsmith.compiler.settings;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lcdsmith.hardware.Catalogue;
import org.lcdsmith.hardware.DisplayModule;
import org.lcdsmith.hardware.PartNumber;

/** Finds a module by anything that a design or a command may call it. */
public final class ModuleNames {
    private ModuleNames() {}

    public static Optional<DisplayModule> find(String name) {
        return Catalogue.module(name).or(() -> PartNumber.decode(name).flatMap(PartNumber::module));
    }

    /** The modules of the catalogue, then the sizes. */
    public static List<String> all() {
        return Stream.concat(Catalogue.modules().stream(), Catalogue.sizes().stream())
                .map(DisplayModule::name)
                .toList();
    }
}
