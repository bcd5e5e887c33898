package org.lcdsmith.ui;

import java.util.Locale;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.ui.preferences.ScopedPreferenceStore;

/** The user's choices. Each is on until it is turned off. */
public enum Preference {
    GENERATE_ON_SAVE("&Generate sources when a design is saved"),
    FOLLOW_CARET("Preview the screen under the &caret"),
    ANIMATE("&Blink the cursor and run marquees");

    private static final IPreferenceStore STORE = new ScopedPreferenceStore(InstanceScope.INSTANCE, Ids.BUNDLE);

    static {
        for (Preference preference : values()) {
            STORE.setDefault(preference.key(), true);
        }
    }

    private final String label;

    Preference(String label) {
        this.label = label;
    }

    public static IPreferenceStore store() {
        return STORE;
    }

    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String label() {
        return label;
    }

    public boolean isOn() {
        return STORE.getBoolean(key());
    }
}
