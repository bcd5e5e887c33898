package org.lcdsmith.hardware;

import java.util.Locale;

/**
 * How the glass looks.
 *
 * @param background the colour between the dots
 * @param lit the colour of a dot that is on
 * @param unlit the colour of a dot that is off
 */
public record Panel(String name, String description, Light light, int background, int lit, int unlit) {
    /** Where the light comes from. */
    public enum Light {
        BACKLIT,
        REFLECTIVE,
        /** From the dots themselves: an OLED. */
        EMISSIVE
    }

    static Panel read(Data data) {
        return new Panel(
                data.text("name"),
                data.text("description"),
                Light.valueOf(data.text("light").toUpperCase(Locale.ROOT)),
                data.hex("background"),
                data.hex("lit"),
                data.hex("unlit"));
    }
}
