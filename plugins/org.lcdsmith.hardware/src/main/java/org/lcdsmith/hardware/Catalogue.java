package org.lcdsmith.hardware;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Everything that LCDsmith knows by name. Names match in any letter case. Each data file is read on first use. */
public final class Catalogue {
    private Catalogue() {}

    /** The modules whose datasheets are known. */
    public static List<DisplayModule> modules() {
        return Modules.ALL;
    }

    /** A generic module for each size, named {@code 16x2}, {@code 16x1 split} and so on. */
    public static List<DisplayModule> sizes() {
        return Sizes.ALL;
    }

    /** A module or a size. For a full part number see {@link PartNumber}. */
    public static Optional<DisplayModule> module(String nameOrSize) {
        Optional<DisplayModule> size = size(nameOrSize);
        return size.isPresent() ? size : named(modules(), DisplayModule::name, nameOrSize);
    }

    static Optional<DisplayModule> size(String name) {
        return named(sizes(), DisplayModule::name, name);
    }

    public static List<Rom> roms() {
        return Roms.ALL;
    }

    public static Optional<Rom> rom(String name) {
        return named(roms(), Rom::name, name);
    }

    public static List<String> romNames() {
        return roms().stream().map(Rom::name).toList();
    }

    /** The real controllers; the one named "any", which the sizes have, is not among them. */
    public static List<Chip> chips() {
        return Chips.ALL;
    }

    public static Optional<Chip> chip(String name) {
        return named(chips(), Chip::name, name);
    }

    public static List<Panel> panels() {
        return Panels.ALL;
    }

    public static Optional<Panel> panel(String name) {
        return named(panels(), Panel::name, name);
    }

    /** The wirings of PCF8574 backpacks. The first is by far the commonest, and the default. */
    public static List<BackpackWiring> wirings() {
        return Wirings.ALL;
    }

    public static Optional<BackpackWiring> wiring(String name) {
        return named(wirings(), BackpackWiring::name, name);
    }

    private static <T> Optional<T> named(List<T> all, Function<T, String> nameOf, String name) {
        for (T candidate : all) {
            if (nameOf.apply(candidate).equalsIgnoreCase(name)) {
                return Optional.of(candidate);
            }
        }
        return Optional.empty();
    }

    private static final class Modules {
        static final List<DisplayModule> ALL = ModuleFiles.modules();
    }

    private static final class Sizes {
        static final List<DisplayModule> ALL = ModuleFiles.sizes();
    }

    private static final class Roms {
        static final List<Rom> ALL = Data.load("roms.json").list("roms", Rom::new);
    }

    private static final class Chips {
        static final List<Chip> ALL = Data.load("chips.json").list("chips", Chip::read);
    }

    private static final class Panels {
        static final List<Panel> ALL = Data.load("panels.json").list("panels", Panel::read);
    }

    private static final class Wirings {
        static final List<BackpackWiring> ALL = Data.load("wirings.json").list("wirings", BackpackWiring::read);
    }
}
