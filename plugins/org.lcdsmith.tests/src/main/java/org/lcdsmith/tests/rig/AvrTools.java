package org.lcdsmith.tests.rig;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Builds firmware for an AVR at 16 MHz as the Arduino IDE does, with Debian's compiler and core. */
public final class AvrTools {
    public static final Path ARDUINO = Path.of("/usr/share/arduino/hardware/arduino/avr");

    private static final Path WIRE = ARDUINO.resolve("libraries/Wire/src");
    private static final List<String> CPP = Tool.words("-std=gnu++11 -fno-exceptions -fno-threadsafe-statics");

    private final Path folder;
    private final String mcu;
    private final List<String> options = new ArrayList<>();

    /** @param variant the core's name for the board's pins, such as {@code standard} */
    public AvrTools(Path folder, String mcu, String variant) {
        this.folder = folder;
        this.mcu = mcu;
        options.addAll(
                Tool.words(
                        "-mmcu=" + mcu
                                + " -DF_CPU=16000000UL -DARDUINO=10819 -DARDUINO_ARCH_AVR -DDECIMAL_DIG=9 -DUSB_VID=1 -DUSB_PID=1 -Os -flto -ffunction-sections -fdata-sections"));
        for (Path headers : List.of(
                ARDUINO.resolve("cores/arduino"), ARDUINO.resolve("variants").resolve(variant), WIRE)) {
            options.add("-I" + headers);
        }
    }

    public static AvrTools uno(Path folder) {
        return new AvrTools(folder, "atmega328p", "standard");
    }

    public String mcu() {
        return mcu;
    }

    /** Links with the Arduino core and Wire, of which only what is used stays. */
    public Path sketch(Path work, List<Path> sources, List<String> more) {
        Tool.run(
                work,
                "avr-g++",
                options,
                CPP,
                more,
                "-Wl,--gc-sections",
                "-fuse-linker-plugin",
                sources,
                core(),
                "-lm",
                "-o",
                "firmware.elf");
        return work.resolve("firmware.elf");
    }

    /** Links with avr-libc alone. */
    public Path program(Path work, List<Path> sources, List<String> more) {
        Tool.run(work, "avr-gcc", options, "-std=c99", more, "-Wl,--gc-sections", sources, "-o", "firmware.elf");
        return work.resolve("firmware.elf");
    }

    /** In bytes: the code and the first values of variables. */
    public static int flash(Path firmware) {
        return section(firmware, ".text") + section(firmware, ".data");
    }

    /** In bytes, without the stack. */
    public static int ram(Path firmware) {
        return section(firmware, ".data") + section(firmware, ".bss");
    }

    /** The simulator, built once. */
    Path probe() {
        Path probe = folder.resolve("avr-probe");
        if (!Files.exists(probe)) {
            Tool.run(
                    folder,
                    "gcc",
                    "-O2",
                    "-Wall",
                    "-I/usr/include/simavr",
                    Tool.copyResource("avr-probe.c", folder),
                    "-lsimavrparts",
                    "-lsimavr",
                    "-o",
                    probe);
        }
        return probe;
    }

    private static int section(Path firmware, String name) {
        return Tool.run(firmware.getParent(), "avr-size", "-A", firmware)
                .lines()
                .filter(line -> line.startsWith(name + " "))
                .mapToInt(line -> Integer.parseInt(line.split(" +")[1]))
                .sum();
    }

    private Path core() {
        Path archive = folder.resolve("core.a");
        if (Files.exists(archive)) {
            return archive;
        }
        List<Path> sources = new ArrayList<>(List.of(WIRE.resolve("Wire.cpp"), WIRE.resolve("utility/twi.c")));
        Tool.words(
                        "main.cpp abi.cpp new.cpp Print.cpp Stream.cpp WString.cpp hooks.c wiring.c wiring_analog.c wiring_digital.c")
                .forEach(name -> sources.add(ARDUINO.resolve("cores/arduino").resolve(name)));
        for (Path source : sources) {
            String object = source.getFileName() + ".o";
            Tool.run(
                    folder,
                    "avr-gcc",
                    options,
                    object.contains(".cpp") ? CPP : List.of(),
                    "-w",
                    "-c",
                    source,
                    "-o",
                    object);
            Tool.run(folder, "avr-gcc-ar", "rcs", archive, object);
        }
        return archive;
    }
}
