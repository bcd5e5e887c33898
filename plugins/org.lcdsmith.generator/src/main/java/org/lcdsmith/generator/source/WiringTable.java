package org.lcdsmith.generator.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lcdsmith.compiler.program.Connection;
import org.lcdsmith.compiler.program.Connection.Signal;
import org.lcdsmith.compiler.program.Program;
import org.lcdsmith.hardware.ModulePin;

/** Says where each pin of the module goes. */
final class WiringTable {
    private static final Pattern DATA_LINE = Pattern.compile("DB([0-7]).*");
    private static final Map<String, Signal> CONTROL_LINES =
            Map.of("RS", Signal.RS, "R/W", Signal.RW, "E", Signal.E, "E1", Signal.E, "E2", Signal.E2);

    private final Connection connection;

    private WiringTable(Connection connection) {
        this.connection = connection;
    }

    static List<String> of(Program program) {
        WiringTable table = new WiringTable(program.connection());
        List<String> lines = new ArrayList<>(List.of("Module pin   Goes to"));
        for (ModulePin pin : program.display().pins()) {
            lines.add(String.format(Locale.ROOT, "%2d %-9s %s", pin.number(), pin.symbol(), table.destination(pin)));
        }
        if (program.connection().has(Signal.BACKLIGHT)) {
            lines.add("The backlight is switched by " + table.pin(Signal.BACKLIGHT, 0) + ", through a transistor.");
        }
        program.connection()
                .backpack()
                .ifPresent(backpack -> lines.add(
                        "The PCF8574 is at " + Syntax.hex(backpack.address()) + ", on the board's SDA and SCL."));
        return lines;
    }

    private String destination(ModulePin pin) {
        Matcher data = DATA_LINE.matcher(pin.symbol());
        if (data.matches()) {
            int line = Integer.parseInt(data.group(1)) - (8 - connection.dataLines());
            return line >= 0 ? pin(Signal.DATA, line) : "not used for data";
        }
        Signal signal = CONTROL_LINES.get(pin.symbol());
        if (signal == null) {
            return pin.function();
        }
        return signal == Signal.RW && !connection.has(signal) && !connection.busyFlag() ? "ground" : pin(signal, 0);
    }

    private String pin(Signal signal, int index) {
        if (!connection.has(signal)) {
            return "a pin of your choice";
        }
        return (connection.backpack().isPresent() ? "expander pin P" : "board pin ")
                + connection.pins(signal).get(index);
    }
}
