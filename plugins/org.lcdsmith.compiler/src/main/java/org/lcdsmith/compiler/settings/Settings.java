package org.lcdsmith.compiler.settings;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.lcdsmith.compiler.diagnostic.Code;
import org.lcdsmith.compiler.diagnostic.Diagnostics;
import org.lcdsmith.compiler.diagnostic.Place;
import org.lcdsmith.model.Declaration;
import org.lcdsmith.model.Design;
import org.lcdsmith.model.Setting;

/** The first setting of each kind in a design. */
public final class Settings {
    private final Map<Class<?>, Setting> byKind = new HashMap<>();

    public Settings(Design design, Diagnostics diagnostics) {
        for (Declaration declaration : design.getDeclarations()) {
            if (declaration instanceof Setting setting
                    && byKind.putIfAbsent(setting.eClass().getInstanceClass(), setting) != null) {
                String keyword =
                        setting.eClass().getName().replace("Setting", "").toLowerCase(Locale.ROOT);
                diagnostics.add(
                        Code.DUPLICATE_SETTING,
                        Place.of(setting),
                        "`" + keyword + "` is set twice",
                        "Remove one of the two.");
            }
        }
    }

    <T extends Setting> Optional<T> find(Class<T> kind) {
        Setting setting = byKind.get(kind);
        return setting == null ? Optional.empty() : Optional.of(kind.cast(setting));
    }
}
