package org.lcdsmith.compiler.settings;

import java.util.Collections;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lcdsmith.compiler.diagnostic.Code;
import org.lcdsmith.compiler.diagnostic.Diagnostics;
import org.lcdsmith.compiler.diagnostic.Place;
import org.lcdsmith.compiler.diagnostic.Words;
import org.lcdsmith.compiler.program.Connection.Signal;
import org.lcdsmith.compiler.program.Target;
import org.lcdsmith.model.LcdPackage.Literals;
import org.lcdsmith.model.PinAssignment;
import org.lcdsmith.model.PinsSetting;

/** The `pins` line of a design, checked against the bus and the targets. */
final class PinList {
    /** `D4`, `GPIO4` and `P4` are other spellings of pin 4. */
    private static final Pattern PREFIX = Pattern.compile("^(D|GPIO|P)(?=\\d+$)");

    private static final List<String> SIGNALS =
            Stream.of(Signal.values()).map(Signal::name).toList();

    private final Optional<PinsSetting> setting;
    private final int dataLines;
    private final int controllers;
    private final Diagnostics diagnostics;
    private final Map<Signal, List<String>> pins = new EnumMap<>(Signal.class);
    private final Map<Place, String> places = new LinkedHashMap<>();

    PinList(Optional<PinsSetting> setting, int dataLines, int controllers, Diagnostics diagnostics) {
        this.setting = setting;
        this.dataLines = dataLines;
        this.controllers = controllers;
        this.diagnostics = diagnostics;
        setting.ifPresent(given -> given.getAssignments().forEach(this::read));
    }

    boolean isGiven() {
        return setting.isPresent();
    }

    /** Code whose port the user writes may name the backlight alone. */
    boolean namesTheBus() {
        return pins.keySet().stream().anyMatch(signal -> signal != Signal.BACKLIGHT);
    }

    Map<Signal, List<String>> all() {
        return Collections.unmodifiableMap(pins);
    }

    void checkFor(Map<Target, Place> targets) {
        List<Target> driving =
                targets.keySet().stream().filter(Target::drivesPins).toList();
        if (!isGiven()) {
            driving.stream()
                    .limit(1)
                    .forEach(target -> diagnostics.add(
                            Code.MISSING_PIN,
                            Objects.requireNonNull(targets.get(target)),
                            "the `" + target.keyword() + "` target drives the pins itself, and the design names none",
                            "Add a line such as `"
                                    + (target == Target.AVR
                                            ? "pins rs PB4, e PB3, data PD5 PD4 PD3 PD2"
                                            : "pins rs 12, e 11, data 5 4 3 2")
                                    + "`."));
            return;
        }
        if (namesTheBus() || !driving.isEmpty()) {
            checkComplete();
        }
        checkNames(Stream.concat(driving.stream().map(PinScheme::of), Stream.of(PinScheme.ANY))
                .toList());
    }

    void checkForExpander() {
        if (isGiven()) {
            checkComplete();
            checkNames(List.of(PinScheme.EXPANDER));
            pins.replaceAll((signal, bits) -> bits.stream().map(PinList::plain).toList());
        }
    }

    private void read(PinAssignment assignment) {
        Signal signal = Signal.valueOf(assignment.getRole().name());
        Place role = Place.of(assignment, Literals.PIN_ASSIGNMENT__ROLE);
        List<String> names = assignment.getPins().stream()
                .map(pin -> pin.toUpperCase(Locale.ROOT).replaceFirst("^0+(?=\\d)", ""))
                .toList();
        int swallowed = IntStream.range(1, names.size())
                .filter(index -> SIGNALS.contains(names.get(index)))
                .findFirst()
                .orElse(-1);
        if (pins.putIfAbsent(signal, names) != null) {
            diagnostics.add(
                    Code.DUPLICATE_PIN, role, "`" + signal.keyword() + "` is given twice", "Remove one of the two.");
        } else if (swallowed >= 0 && names.size() != (signal == Signal.DATA ? dataLines : 1)) {
            diagnostics.add(
                    Code.PIN_COUNT,
                    Place.of(assignment, Literals.PIN_ASSIGNMENT__PINS, swallowed),
                    "`" + signal.keyword() + "` has too many pins",
                    "Put a comma before the next signal.");
            // What follows the missing comma is not missing too.
            Stream.of(Signal.values())
                    .filter(other -> names.contains(other.name()))
                    .forEach(other -> pins.putIfAbsent(other, List.of()));
        } else if (signal == Signal.DATA && names.size() != dataLines) {
            diagnostics.add(
                    Code.PIN_COUNT,
                    Place.of(assignment),
                    "the " + dataLines + "-bit bus needs " + dataLines + " data pins, not " + names.size(),
                    "List the pins for DB" + (8 - dataLines) + " to DB7 with spaces between them, or change `bus`.");
        } else if (signal != Signal.DATA && names.size() != 1) {
            diagnostics.add(
                    Code.PIN_COUNT,
                    Place.of(assignment, Literals.PIN_ASSIGNMENT__PINS, 1),
                    "`" + signal.keyword() + "` takes one pin, not " + names.size(),
                    "Keep one of them.");
        } else if (signal == Signal.E2 && controllers == 1) {
            diagnostics.add(
                    Code.INVALID_PIN,
                    role,
                    "this module has no second enable line",
                    "Remove `e2`. Only a 40x4 module has one.");
        } else {
            for (int index = 0; index < names.size(); index++) {
                places.put(Place.of(assignment, Literals.PIN_ASSIGNMENT__PINS, index), names.get(index));
            }
        }
    }

    private void checkComplete() {
        List<String> missing = Stream.of(Signal.RS, Signal.E, Signal.E2, Signal.DATA)
                .filter(signal -> !pins.containsKey(signal) && (signal != Signal.E2 || controllers > 1))
                .map(signal -> Words.quote(signal.keyword()))
                .toList();
        if (!missing.isEmpty()) {
            diagnostics.add(
                    Code.MISSING_PIN,
                    Place.of(setting.orElseThrow()),
                    "the module also needs " + Words.list(missing, "and"),
                    "Add each after a comma, with its pin.");
        }
    }

    private void checkNames(List<PinScheme> schemes) {
        Set<String> taken = new HashSet<>();
        for (Map.Entry<Place, String> pin : places.entrySet()) {
            if (!schemes.stream().allMatch(scheme -> scheme.check(pin.getValue(), pin.getKey(), diagnostics))) {
                // One wrong scheme is one mistake, however many pins show it.
                return;
            }
            boolean asWritten = schemes.equals(List.of(PinScheme.ANY));
            if (!taken.add(asWritten ? pin.getValue() : plain(pin.getValue()))) {
                diagnostics.add(
                        Code.DUPLICATE_PIN,
                        pin.getKey(),
                        "pin " + Words.quote(pin.getValue()) + " is used twice",
                        "Give each line a pin of its own.");
            }
        }
    }

    private static String plain(String pin) {
        return PREFIX.matcher(pin).replaceFirst("");
    }
}
