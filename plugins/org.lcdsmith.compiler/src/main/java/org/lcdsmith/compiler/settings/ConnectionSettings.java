package org.lcdsmith.compiler.settings;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.lcdsmith.compiler.diagnostic.Code;
import org.lcdsmith.compiler.diagnostic.Diagnostics;
import org.lcdsmith.compiler.diagnostic.Place;
import org.lcdsmith.compiler.program.Connection;
import org.lcdsmith.compiler.program.Connection.Backpack;
import org.lcdsmith.compiler.program.Connection.Signal;
import org.lcdsmith.compiler.program.Connection.Waits;
import org.lcdsmith.compiler.program.Target;
import org.lcdsmith.hardware.BackpackWiring;
import org.lcdsmith.hardware.Catalogue;
import org.lcdsmith.hardware.DisplaySpec;
import org.lcdsmith.hardware.Timing;
import org.lcdsmith.model.BusKind;
import org.lcdsmith.model.BusSetting;
import org.lcdsmith.model.LcdPackage.Literals;
import org.lcdsmith.model.PinsSetting;
import org.lcdsmith.model.UpdateMode;
import org.lcdsmith.model.UpdatesSetting;
import org.lcdsmith.model.WaitMode;
import org.lcdsmith.model.WaitSetting;

/** Settles how the firmware reaches the display: bus, pins and waits. */
public final class ConnectionSettings {
    private static final int STANDARD_I2C_HERTZ = 100_000;

    /** Eight bits and the acknowledge. */
    private static final int CLOCKS_PER_I2C_BYTE = 9;

    /** tADD of the HD44780U, which is longer than the half clock that the KS0066U wants after the busy flag. */
    private static final double SETTLE_CLOCKS = 1.5;

    private final Settings settings;
    private final DisplaySpec display;
    private final Diagnostics diagnostics;

    public ConnectionSettings(Settings settings, DisplaySpec display, Diagnostics diagnostics) {
        this.settings = settings;
        this.display = display;
        this.diagnostics = diagnostics;
    }

    /** @param targets each target to be generated, with the place that asks for it */
    public Connection read(Map<Target, Place> targets) {
        Optional<BusSetting> bus = settings.find(BusSetting.class);
        Optional<BusSetting> i2c = bus.filter(setting -> setting.getKind() == BusKind.I2C);
        Optional<WaitSetting> busyFlag =
                settings.find(WaitSetting.class).filter(setting -> setting.getMode() == WaitMode.BUSY_FLAG);
        int dataLines =
                bus.filter(setting -> setting.getKind() == BusKind.EIGHT_BIT).isPresent() ? 8 : 4;
        boolean polled = settings.find(UpdatesSetting.class)
                .filter(setting -> setting.getMode() == UpdateMode.POLLED)
                .isPresent();
        PinList pins = new PinList(
                settings.find(PinsSetting.class), dataLines, display.geometry().controllers(), diagnostics);

        if (i2c.isPresent()) {
            busyFlag.ifPresent(setting -> diagnostics.add(
                    Code.CONFLICTING_SETTINGS,
                    Place.of(setting, Literals.WAIT_SETTING__MODE),
                    "reading the busy flag over I2C takes longer than waiting",
                    "Remove this line. The backpack's acknowledge already tells whether the display is there."));
            return backpack(i2c.get(), pins, polled);
        }
        pins.checkFor(targets);
        if (busyFlag.isPresent() && targets.containsKey(Target.PI4J)) {
            diagnostics.add(
                    Code.CONFLICTING_SETTINGS,
                    Place.of(busyFlag.get(), Literals.WAIT_SETTING__MODE),
                    "the `pi4j` target does not read from the display, since 5 V would damage a Raspberry Pi",
                    "Use `wait timed`, with R/W tied to ground.");
        } else if (busyFlag.isPresent()
                && !pins.all().containsKey(Signal.RW)
                && (pins.namesTheBus() || targets.keySet().stream().anyMatch(Target::drivesPins))) {
            diagnostics.add(
                    Code.MISSING_PIN,
                    Place.of(busyFlag.get(), Literals.WAIT_SETTING__MODE),
                    "reading the busy flag needs the R/W line",
                    "Add `rw` to `pins`, or use `wait timed` with R/W tied to ground.");
        }
        return new Connection(dataLines, pins.all(), Optional.empty(), busyFlag.isPresent(), polled, waits());
    }

    private Connection backpack(BusSetting bus, PinList pins, boolean polled) {
        if (!bus.getExpander().matches("(?i)pcf8574[at]*")) {
            diagnostics.unknown(
                    Code.INVALID_SETTING,
                    Place.of(bus, Literals.BUS_SETTING__EXPANDER),
                    "expander",
                    bus.getExpander(),
                    List.of("pcf8574"));
        }
        checkAddress(bus);
        int hertz = bus.getSpeed() == null
                ? STANDARD_I2C_HERTZ
                : Quantity.I2C_SPEED
                        .read(bus.getSpeed(), Place.of(bus, Literals.BUS_SETTING__SPEED), diagnostics)
                        .orElse(STANDARD_I2C_HERTZ);
        BackpackWiring preset = preset(bus, pins);
        pins.checkForExpander();
        if (!pins.isGiven() && display.geometry().controllers() > 1) {
            diagnostics.add(
                    Code.MISSING_PIN,
                    Place.of(bus),
                    "no preset wiring has the second enable line of a "
                            + display.geometry().name() + " module",
                    "Give the expander's bits, such as `pins rs 0, e2 1, e 2, backlight 3, data 4 5 6 7`.");
        }
        // The two bytes that raise and lower E pass before the controller latches again.
        double byteNanos = CLOCKS_PER_I2C_BYTE * 1e9 / hertz;
        int idleBytes = Math.max(0, (int) Math.ceil(display.timing().dataNanos() / byteNanos) - 2);
        Backpack backpack = new Backpack(bus.getAddress(), hertz, preset.backlightActiveHigh(), idleBytes);
        return new Connection(
                4, pins.isGiven() ? pins.all() : bitsOf(preset), Optional.of(backpack), false, polled, waits());
    }

    private BackpackWiring preset(BusSetting bus, PinList pins) {
        BackpackWiring usual = Catalogue.wirings().get(0);
        if (bus.getWiring() == null) {
            return usual;
        }
        Place place = Place.of(bus, Literals.BUS_SETTING__WIRING);
        Optional<BackpackWiring> named = Catalogue.wiring(bus.getWiring());
        if (named.isEmpty()) {
            diagnostics.unknown(
                    Code.INVALID_SETTING,
                    place,
                    "wiring",
                    bus.getWiring(),
                    Catalogue.wirings().stream().map(BackpackWiring::name).toList());
        } else if (pins.isGiven()) {
            diagnostics.add(
                    Code.CONFLICTING_SETTINGS,
                    place,
                    "both `wiring` and `pins` say how the expander is wired",
                    "Remove one of the two.");
        }
        return named.orElse(usual);
    }

    private void checkAddress(BusSetting bus) {
        int address = bus.getAddress();
        if (isExpander(address)) {
            return;
        }
        String help = "A PCF8574 is at 0x20 to 0x27, and a PCF8574A at 0x38 to 0x3F.";
        if (isExpander(address >> 1)) {
            help = String.format(Locale.ROOT, "Write the 7-bit address, without the read bit: 0x%02X.", address >> 1);
        } else if (address >= 20 && address <= 27) {
            help = "Did you mean `0x" + address + "`?";
        }
        diagnostics.add(
                Code.INVALID_ADDRESS,
                Place.of(bus, Literals.BUS_SETTING__ADDRESS),
                String.format(Locale.ROOT, "no PCF8574 can have the address 0x%02X", address),
                help);
    }

    private static boolean isExpander(int address) {
        return address >= 0x20 && address <= 0x27 || address >= 0x38 && address <= 0x3F;
    }

    private static Map<Signal, List<String>> bitsOf(BackpackWiring wiring) {
        Map<Signal, List<String>> bits = new EnumMap<>(Signal.class);
        Map.of(
                        Signal.RS,
                        wiring.rs(),
                        Signal.RW,
                        wiring.rw(),
                        Signal.E,
                        wiring.e(),
                        Signal.BACKLIGHT,
                        wiring.backlight())
                .forEach((signal, bit) -> {
                    if (bit >= 0) {
                        bits.put(signal, List.of(bit.toString()));
                    }
                });
        bits.put(Signal.DATA, wiring.data().stream().map(String::valueOf).toList());
        return Collections.unmodifiableMap(bits);
    }

    private Waits waits() {
        Timing timing = display.timing();
        return new Waits(
                StartUp.micros(timing.instructionNanos()),
                StartUp.micros(timing.dataNanos()),
                // Far longer than any transfer that is waited for by the flag, even on a chip slower than declared.
                StartUp.micros(timing.clearNanos()),
                (int) Math.ceil(SETTLE_CLOCKS * 1e6 / display.oscillatorHertz()));
    }
}
