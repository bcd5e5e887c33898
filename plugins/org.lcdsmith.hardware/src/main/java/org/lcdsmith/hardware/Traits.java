package org.lcdsmith.hardware;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What the parts of a number say about the display. The keys are those beside "meaning" in a system's file. */
final class Traits {
    /** Present for character displays only. */
    static final String TYPE = "type";

    static final String SIZE = "size";
    static final String SERIES = "series";
    static final String FONT = "font";
    static final String UNSUPPORTED_FONT = "unsupportedFont";

    private static final String SUPPLY = "supply";
    private static final String PANEL = "panel";

    /** Present where the chip may differ from the one in the series' datasheet. */
    private static final String CONTROLLER = "controller";

    private final Map<String, String> values = new HashMap<>();

    void put(String key, String value) {
        values.put(key, value);
    }

    void putAll(Data code) {
        code.keys().forEach(key -> put(key, code.text(key)));
    }

    Optional<String> get(String key) {
        return values.containsKey(key) ? Optional.of(values.getOrDefault(key, "")) : Optional.empty();
    }

    Optional<DisplayModule> module(List<Data> panelRules) {
        return get(SIZE).flatMap(Catalogue::size).map(generic -> {
            DisplayModule module = get(SERIES).flatMap(Catalogue::module).orElse(generic);
            DisplaySpec spec = module.spec();
            spec = get(FONT).flatMap(Catalogue::rom).map(spec::withRom).orElse(spec);
            spec = get(SUPPLY)
                    .map(Integer::valueOf)
                    .map(spec::withSupplyMillivolts)
                    .orElse(spec);
            spec = panel(panelRules).map(spec::withPanel).orElse(spec);
            return module.ordered(
                    get(CONTROLLER).isPresent() ? spec.withChip(generic.spec().chip()) : spec);
        });
    }

    private Optional<Panel> panel(List<Data> rules) {
        return get(PANEL)
                .or(() -> rules.stream()
                        .filter(rule -> holds(rule.get("when")))
                        .findFirst()
                        .map(rule -> rule.text(PANEL)))
                .flatMap(Catalogue::panel);
    }

    private boolean holds(Data conditions) {
        return conditions.keys().stream()
                .allMatch(key -> conditions.list(key, Data::text).contains(values.getOrDefault(key, "")));
    }
}
