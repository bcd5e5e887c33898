package org.lcdsmith.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.pi4j.Pi4J;
import com.pi4j.context.Context;
import com.pi4j.io.gpio.digital.DigitalOutput;
import com.pi4j.io.i2c.I2C;
import com.pi4j.plugin.mock.provider.gpio.digital.MockDigitalOutputProvider;
import com.pi4j.plugin.mock.provider.i2c.MockI2CProvider;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lcdsmith.compiler.program.Program;
import org.lcdsmith.compiler.program.Target;
import org.lcdsmith.emulator.Emulator;
import org.lcdsmith.emulator.Pcf8574;
import org.lcdsmith.emulator.Pins;
import org.lcdsmith.files.FileException;
import org.lcdsmith.generator.Sources;
import org.lcdsmith.hardware.Catalogue;
import org.lcdsmith.tests.rig.Call;
import org.lcdsmith.tests.rig.Designs;
import org.lcdsmith.tests.rig.HostedJava;
import org.lcdsmith.tests.rig.Run;

/** The `pi4j` target, compiled against Pi4J and run through its mock providers into the emulator. */
class Pi4jTest {
    private final Context pi4j = Pi4J.newContextBuilder()
            .add(MockDigitalOutputProvider.newInstance(), MockI2CProvider.newInstance())
            .build();

    @TempDir
    Path folder;

    private int pins;

    @AfterEach
    void shutDown() {
        pi4j.shutdown();
    }

    /** The emulator is given the real clock. A slow machine only lengthens the waits, so it cannot fail this. */
    @Test
    void theParallelBusKeepsEveryWait() throws ReflectiveOperationException {
        Program program = Designs.program(
                "design t module NC1602A pins rs 25, rw 4, e GPIO24, backlight 5, data 23 17 18 22 screen s { row 0: \"Pi\" row 1 right: \"żółw\" }");
        Object display = open(program);
        Emulator emulator = new Emulator(program.display());
        long start = System.nanoTime();
        Map.of(25, Pins.RS, 4, Pins.RW, 24, Pins.E, 23, 0x10, 17, 0x20, 18, 0x40, 22, 0x80)
                .forEach((gpio, line) -> output(gpio).addListener(change -> {
                    pins = change.state().isHigh() ? pins | line : pins & ~line;
                    emulator.drive(System.nanoTime() - start, pins);
                }));
        call(display, "init", "showS");
        assertEquals(List.of(), emulator.violations());
        assertEquals(Run.preview(program, Call.tour(program)).lastFrame(), emulator.frame(0));
        assertTrue(output(5).isHigh());
    }

    @Test
    void theBackpackGetsItsBytes() throws ReflectiveOperationException {
        Program program = Designs.program("design t module 16x2 bus i2c pcf8574 0x27 screen s { row 1: \"over I2C\" }");
        call(open(program), "init", "showS");
        Emulator emulator = new Emulator(program.display());
        Pcf8574 backpack = new Pcf8574(emulator, Catalogue.wirings().get(0));
        I2C device = pi4j.io("lcd-i2c-1-39");
        // The mock keeps the bytes but not their times, so they are played back slowly.
        long nanos = 50_000_000;
        for (int next = device.read(); next != -1; next = device.read()) {
            nanos += 5_000_000;
            backpack.write(nanos, next);
        }
        assertEquals("over I2C        ", emulator.frame(0).text(1));
    }

    @Test
    void theExampleProgramCompiles() throws IOException, FileException, ReflectiveOperationException {
        Program program = Cli.example("player");
        Sources sources = new Sources(program, program.outputs(), folder);
        List<Path> files = new ArrayList<>(sources.write());
        files.add(Cli.EXAMPLES.resolve("player/NowPlaying.java"));
        Object player = HostedJava.compile(files, folder, System.getProperty("java.class.path"))
                .loadClass("com.example.player.Player")
                .getConstructor(Context.class)
                .newInstance(pi4j);
        call(player, "init", "showTrack", "tick");
        assertEquals(6, pi4j.registry().all().size());
    }

    private Object open(Program program) throws ReflectiveOperationException {
        ClassLoader loader = HostedJava.compile(
                Designs.generate(program, Target.PI4J, folder), folder, System.getProperty("java.class.path"));
        return loader.loadClass("T").getConstructor(Context.class).newInstance(pi4j);
    }

    private DigitalOutput output(int gpio) {
        return pi4j.io("lcd-gpio-" + gpio);
    }

    private static void call(Object display, String... methods) throws ReflectiveOperationException {
        for (String method : methods) {
            display.getClass().getMethod(method).invoke(display);
        }
    }
}
