package org.lcdsmith.hardware;

import java.util.List;

/**
 * Which bit of a PCF8574 port expander drives which line of the display.
 *
 * @param rw -1 where R/W is tied to ground
 * @param data the bits of DB4 to DB7
 * @param backlight -1 where the backlight cannot be switched
 */
public record BackpackWiring(
        String name, int rs, int rw, int e, List<Integer> data, int backlight, boolean backlightActiveHigh) {
    public BackpackWiring {
        data = List.copyOf(data);
    }

    static BackpackWiring read(Data entry) {
        return new BackpackWiring(
                entry.text("name"),
                entry.integer("rs"),
                entry.integer("rw"),
                entry.integer("e"),
                entry.list("data", bit -> Integer.valueOf(bit.text())),
                entry.integer("backlight"),
                entry.flag("backlightActiveHigh"));
    }
}
