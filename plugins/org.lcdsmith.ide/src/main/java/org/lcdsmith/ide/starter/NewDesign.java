package org.lcdsmith.ide.starter;

import java.util.Locale;
import org.lcdsmith.compiler.diagnostic.Words;
import org.lcdsmith.compiler.program.Target;
import org.lcdsmith.hardware.Catalogue;
import org.lcdsmith.hardware.DisplayModule;
import org.lcdsmith.hardware.Geometry;
import org.lcdsmith.ide.source.Names;

/** A first design that renders and generates as it is. */
public final class NewDesign {
    /** How the module is connected. */
    public enum Bus {
        FOUR_BIT("4-bit parallel", "4-bit"),
        EIGHT_BIT("8-bit parallel", "8-bit"),
        I2C("I2C backpack (PCF8574)", "i2c pcf8574 0x27");

        private final String label;
        private final String setting;

        Bus(String label, String setting) {
            this.label = label;
            this.setting = setting;
        }

        public String label() {
            return label;
        }
    }

    /** @param lowerData DB0 to DB3, for the 8-bit bus */
    private record Wiring(String control, String secondEnable, String lowerData, String upperData) {}

    private static final String TEMPLATE = """
            design %s

            module %s
            bus %s
            %s
            generate %s to "%s"

            glyph heart {
              .....
              .#.#.
              #####
              #####
              .###.
              ..#..
              .....
              .....
            }

            field count: number 0 to 999, sample 42

            screen home {
              row 0: heart, " %s"
              row %d right: count
            }
            """;

    private NewDesign() {}

    /** @param module a name or size from the catalogue */
    public static String text(String name, String module, Bus bus, Target target) {
        DisplayModule found = Catalogue.module(module)
                .orElseThrow(() -> new IllegalArgumentException("There is no module " + Words.quote(module) + "."));
        Geometry geometry = found.spec().geometry();
        String greeting = geometry.rows() == 1 && geometry.columns() <= 8 ? "Hi" : "Hello";
        // Both the Arduino IDE and PlatformIO compile what is in `src`.
        String folder = target == Target.ARDUINO ? "src" : "generated";
        return String.format(
                Locale.ROOT,
                TEMPLATE,
                name,
                found.name(),
                bus.setting,
                pins(bus, target, geometry.controllers() > 1),
                target.keyword(),
                folder,
                greeting,
                Math.min(1, geometry.rows() - 1));
    }

    /** A name made from that of a file. */
    public static String nameFor(String fileName) {
        return Names.fromFile(fileName, "display");
    }

    public static String describe(Target target) {
        return switch (target) {
            case C -> "Portable C, with a few port functions that you write";
            case JAVA -> "Plain Java, with a bus interface that you implement";
            case ARDUINO -> "Arduino and PlatformIO, with no library to install";
            case AVR -> "AVR, on avr-libc's ports and TWI";
            case PI4J -> "Java on a Raspberry Pi, through Pi4J";
        };
    }

    private static String pins(Bus bus, Target target, boolean secondEnable) {
        if (bus == Bus.I2C) {
            return secondEnable
                    ? "// The expander's bits, with the second enable line in the place of R/W.\npins rs 0, e2 1, e 2, backlight 3, data 4 5 6 7\n"
                    : "";
        }
        if (!target.drivesPins()) {
            return "";
        }
        Wiring wiring =
                switch (target) {
                    case AVR -> new Wiring("rs PB4, e PB3", "PB2", "PB1 PB0 PD7 PD6", "PD5 PD4 PD3 PD2");
                    case PI4J -> new Wiring("rs 25, e 24", "27", "5 6 13 19", "23 17 18 22");
                    default -> new Wiring("rs 12, e 11", "10", "9 8 7 6", "5 4 3 2");
                };
        return "// Change these to match your wiring. The data pins run from " + (bus == Bus.EIGHT_BIT ? "DB0" : "DB4")
                + " to DB7.\npins " + wiring.control() + (secondEnable ? ", e2 " + wiring.secondEnable() : "")
                + ", data " + (bus == Bus.EIGHT_BIT ? wiring.lowerData() + " " : "") + wiring.upperData() + "\n";
    }
}
