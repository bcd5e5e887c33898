package org.lcdsmith.ide.completion;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.function.Function;
import java.util.stream.Stream;
import org.lcdsmith.compiler.program.Target;
import org.lcdsmith.hardware.BackpackWiring;
import org.lcdsmith.hardware.Catalogue;
import org.lcdsmith.hardware.Chip;
import org.lcdsmith.hardware.DisplayModule;
import org.lcdsmith.hardware.Panel;
import org.lcdsmith.hardware.Rom;
import org.lcdsmith.ide.starter.NewDesign;

/** The values that settings take, and what keywords mean. */
final class Vocabulary {
    private static final Properties MEANINGS = read();

    private Vocabulary() {}

    static String meaning(String keyword) {
        return Stream.of(Target.values())
                .filter(target -> target.keyword().equals(keyword))
                .findFirst()
                .map(NewDesign::describe)
                .orElseGet(() -> MEANINGS.getProperty(keyword, ""));
    }

    /** The values for a rule of the grammar, each with its description. */
    static Map<String, String> values(String rule) {
        return switch (rule) {
            case "ModuleName" ->
                described(
                        Stream.concat(Catalogue.modules().stream(), Catalogue.sizes().stream())
                                .toList(),
                        DisplayModule::name,
                        DisplayModule::description);
            case "FontName" -> described(Catalogue.roms(), Rom::name, Rom::description);
            case "ControllerName" -> described(Catalogue.chips(), Chip::name, Chip::description);
            case "PanelName" -> described(Catalogue.panels(), Panel::name, Panel::description);
            case "WiringName" ->
                described(
                        Catalogue.wirings(),
                        BackpackWiring::name,
                        wiring -> "RS on P" + wiring.rs() + ", E on P" + wiring.e() + ", DB4 on P"
                                + wiring.data().get(0));
            case "ExpanderName" -> usual("pcf8574");
            case "BusAddress" -> usual("0x27", "0x3F");
            case "CellSize" -> usual("5x8", "5x10");
            case "Voltage" -> usual("5V", "3.3V");
            default -> Map.of();
        };
    }

    private static Map<String, String> usual(String... values) {
        return described(List.of(values), value -> value, Vocabulary::meaning);
    }

    private static <T> Map<String, String> described(
            List<T> things, Function<T, String> name, Function<T, String> description) {
        Map<String, String> described = new LinkedHashMap<>();
        things.forEach(thing -> described.put(name.apply(thing), description.apply(thing)));
        return described;
    }

    private static Properties read() {
        Properties meanings = new Properties();
        try (InputStream file = Vocabulary.class.getResourceAsStream("meanings.properties")) {
            meanings.load(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return meanings;
    }
}
