package org.lcdsmith.emulator;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lcdsmith.hardware.Catalogue;
import org.lcdsmith.hardware.DisplayModule;

class BusEquivalenceTest {
    @Test
    void anyTrafficLeavesBothBusesInTheSameState() {
        for (DisplayModule size : Catalogue.sizes()) {
            for (long seed = 0; seed < 10; seed++) {
                assertEquals(
                        observe(size, Host.Bus.EIGHT_BIT, seed),
                        observe(size, seed % 2 == 0 ? Host.Bus.FOUR_BIT_OPEN : Host.Bus.FOUR_BIT_LOW, seed),
                        size.name() + ", seed " + seed);
            }
        }
    }

    private static List<Object> observe(DisplayModule size, Host.Bus bus, long seed) {
        Random random = new Random(seed);
        Host host = new Host(size.spec(), bus).initialise();
        List<Object> seen = new ArrayList<>();
        for (int step = 1; step <= 400; step++) {
            host.enable = random.nextInt(size.spec().geometry().controllers()) == 0 ? Pins.E : Pins.E2;
            switch (random.nextInt(8)) {
                case 0 -> seen.add(host.status());
                case 1 -> seen.add(host.readData());
                case 2, 3, 4 -> host.command(instruction(random, bus));
                default -> host.data(random.nextInt(256));
            }
            if (step % 20 == 0) {
                seen.add(host.lcd.frame(0));
            }
        }
        ControllerView view = host.lcd.controller(0);
        seen.add(IntStream.range(0, 64).map(view::cgram).boxed().toList());
        seen.add(IntStream.range(0, 40).map(view::ddram).boxed().toList());
        seen.add(host.lcd.violationCount(Rule.DATA_IN_CGRAM));
        return seen;
    }

    /** Each instruction is as likely as any other. A function set keeps the bus width. */
    private static int instruction(Random random, Host.Bus bus) {
        int bit = 1 << random.nextInt(8);
        int value = bit | random.nextInt(bit);
        return bit == 0x20 ? value & ~0x10 | (bus == Host.Bus.EIGHT_BIT ? 0x10 : 0) : value;
    }
}
