package org.lcdsmith.compiler.settings;

import java.util.regex.Pattern;
import org.lcdsmith.compiler.diagnostic.Code;
import org.lcdsmith.compiler.diagnostic.Diagnostics;
import org.lcdsmith.compiler.diagnostic.Place;
import org.lcdsmith.compiler.diagnostic.Words;
import org.lcdsmith.compiler.program.Target;

/** The names that one kind of hardware has for its pins. */
enum PinScheme {
    ARDUINO(
            "\\d{1,2}|1\\d\\d|[AD]\\d{1,2}",
            "Arduino",
            "Use its Arduino number, such as `12`, `A0` or `D4`. Port names are for the `avr` target."),
    AVR("P[A-HJ-L][0-7]", "avr-libc", "Use a port and a bit, such as `PD4`."),
    PI4J("(GPIO)?(1?\\d|2[0-7])", "Raspberry Pi", "Use a Broadcom GPIO number from 0 to 27, such as `17` or `GPIO17`."),
    EXPANDER("P?[0-7]", "PCF8574", "On an I2C bus, pins are the expander's bits, 0 to 7."),
    ANY("\\d+|[A-Z_]\\w*", "valid", "A pin is a whole number or a name, such as `12` or `PD4`.");

    private final Pattern form;
    private final String hardware;
    private final String help;

    PinScheme(String form, String hardware, String help) {
        this.form = Pattern.compile(form);
        this.hardware = hardware;
        this.help = help;
    }

    static PinScheme of(Target target) {
        return switch (target) {
            case ARDUINO -> ARDUINO;
            case AVR -> AVR;
            case PI4J -> PI4J;
            case C, JAVA -> ANY;
        };
    }

    /** Whether it has this pin. If not, reports that. */
    boolean check(String pin, Place place, Diagnostics diagnostics) {
        boolean valid = form.matcher(pin).matches();
        if (!valid) {
            diagnostics.add(Code.INVALID_PIN, place, Words.quote(pin) + " is no " + hardware + " pin", help);
        }
        return valid;
    }
}
