package org.lcdsmith.generator.c;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lcdsmith.compiler.program.Connection;
import org.lcdsmith.compiler.program.Connection.Signal;
import org.lcdsmith.compiler.program.Program;
import org.lcdsmith.compiler.program.StartUpStep;
import org.lcdsmith.compiler.program.Target;
import org.lcdsmith.generator.source.Syntax;
import org.lcdsmith.generator.source.Values;
import org.lcdsmith.hardware.Timing;
import org.lcdsmith.runtime.LcdParallelLink;

/** The values for the port and bus templates. */
final class PortValues {
    private final Program program;
    private final Connection connection;
    private final Target target;

    /** Each line's macro, with its pin as the design spells it. E comes first, so that it is the first to be held low. */
    private final Map<String, String> pins = new LinkedHashMap<>();

    PortValues(Program program, Target target) {
        this.program = program;
        this.connection = program.connection();
        this.target = target;
        for (Signal signal : List.of(Signal.E, Signal.E2, Signal.RW, Signal.RS, Signal.BACKLIGHT)) {
            connection.pins(signal).forEach(pin -> pins.put("LCD_" + signal, pin));
        }
        for (int line = 0; line < connection.pins(Signal.DATA).size(); line++) {
            pins.put(dataMacro(line), connection.pins(Signal.DATA).get(line));
        }
    }

    Values values() {
        boolean i2c = connection.backpack().isPresent();
        return Values.of("portable", target == Target.C)
                .with("arduino", target == Target.ARDUINO)
                .with("avr", target == Target.AVR)
                .with("fourBit", connection.dataLines() == 4)
                .with("rest", i2c ? "rest" : program.name() + "_port_delay_us")
                .with(
                        "wakeSteps",
                        program.startUp().stream()
                                .filter(step -> step.kind() == StartUpStep.Kind.WAKE)
                                .count())
                .with("clock", connection.polled() && !i2c)
                .with(i2c ? backpack() : parallel())
                .with(i2c || !target.drivesPins() ? new Values() : boardPins());
    }

    private Values parallel() {
        Timing timing = program.display().timing();
        long setup = Math.max(timing.addressSetupNanos(), 1);
        long high = Math.max(timing.enableHighNanos(), timing.dataSetupNanos());
        if (connection.busyFlag()) {
            high = Math.max(high, Math.max(timing.readEnableHighNanos(), timing.readDelayNanos()));
        }
        long low =
                Math.max(timing.enableLowNanos(), setup + Math.max(timing.addressHoldNanos(), timing.dataHoldNanos()));
        return Values.of(
                        "enable",
                        program.display().geometry().controllers() > 1 ? "enable" : program.name() + "_port_e")
                .with("setupNanos", setup)
                .with("highNanos", high)
                .with("cycleNanos", Math.max(timing.enableCycleNanos(), high + low))
                .with("instructionNanos", timing.instructionNanos())
                .with("dataNanos", timing.dataNanos())
                .with(
                        "timeoutReads",
                        LcdParallelLink.readsWithin(connection.waits().timeout(), connection.dataLines()));
    }

    private Values backpack() {
        List<Integer> masks = connection.masks(Signal.DATA);
        int shift = Integer.numberOfTrailingZeros(masks.get(0));
        boolean inOrder = IntStream.range(0, masks.size()).allMatch(line -> masks.get(line) == 1 << shift + line);
        String scattered = IntStream.range(0, masks.size())
                .mapToObj(line -> "(nibble & " + (1 << line) + " ? " + Syntax.hex(masks.get(line)) + " : 0)")
                .collect(Collectors.joining(" | "));
        int lowered = connection.mask(Signal.E) | connection.mask(Signal.E2) | connection.mask(Signal.BACKLIGHT);
        return Values.of("nibbleToLines", !inOrder ? scattered : shift == 0 ? "nibble" : "nibble << " + shift)
                .with("releaseLevels", Syntax.hex(0xFF & ~lowered))
                .with("anyIdle", connection.backpack().orElseThrow().idleBytes() > 0);
    }

    private Values boardPins() {
        Values values = Values.of(
                        "signals",
                        Stream.of(Signal.E, Signal.E2, Signal.BACKLIGHT)
                                .filter(connection::has)
                                .map(signal ->
                                        Values.of("signal", signal.keyword()).with("pin", "LCD_" + signal))
                                .toList())
                .with(
                        "dataPins",
                        IntStream.range(0, connection.dataLines())
                                .mapToObj(line ->
                                        Values.of("pin", dataMacro(line)).with("line", line))
                                .toList())
                .with("outputs", List.copyOf(pins.keySet()))
                .with("groundedRw", connection.has(Signal.RW) && !connection.busyFlag());
        if (target == Target.AVR) {
            return values.with("avrPins", portBits(pin -> pin.substring(1)))
                    .with("usesPortF", pins.values().stream().anyMatch(pin -> pin.startsWith("PF")));
        }
        return values.with(
                        "boards", ArduinoBoard.all().stream().map(this::board).toList())
                .with(
                        "arduinoPins",
                        pins.entrySet().stream()
                                .map(pin -> Values.of("pin", pin.getKey()).with("number", pin.getValue()))
                                .toList());
    }

    private Values board(ArduinoBoard board) {
        Map<String, String> taken = new HashMap<>();
        String problem = "";
        for (String pin : pins.values()) {
            Optional<String> port = board.portOf(pin);
            String other = port.isPresent() ? taken.put(port.get(), pin) : null;
            if (port.isEmpty() || other != null) {
                problem = (other == null
                                ? "This board has no digital pin " + pin
                                : "On this board, " + other + " and " + pin + " are one pin")
                        + ". Change `pins` in the design.";
            }
        }
        return Values.of("board", board.name())
                .with("condition", board.condition())
                .withOptional("problem", problem)
                .with(
                        "avrPins",
                        problem.isEmpty() ? portBits(pin -> board.portOf(pin).orElseThrow()) : List.of());
    }

    private List<Values> portBits(UnaryOperator<String> portOf) {
        return pins.entrySet().stream()
                .map(pin -> {
                    String port = portOf.apply(pin.getValue());
                    return Values.of("pin", pin.getKey())
                            .with("port", port.charAt(0))
                            .with("bit", port.charAt(1));
                })
                .toList();
    }

    private String dataMacro(int line) {
        return "LCD_DB" + (8 - connection.dataLines() + line);
    }
}
