package org.lcdsmith.ide.bus;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lcdsmith.emulator.ControllerView;
import org.lcdsmith.emulator.Emulator;
import org.lcdsmith.emulator.Frame;
import org.lcdsmith.emulator.Transfer;
import org.lcdsmith.emulator.text.Notation;

/**
 * A module just after one transfer.
 *
 * @param memory the DDRAM and CGRAM of the controller that the transfer went to, as lines of hex for a fixed font
 */
public record Moment(Frame frame, List<String> memory) {
    private static final int BYTES_PER_LINE = 8;
    private static final int DDRAM_ADDRESSES = 0x80;
    private static final int CGRAM_SIZE = 0x40;

    static Moment of(Emulator emulator, Transfer transfer) {
        ControllerView controller = emulator.controller(transfer.controller());
        List<String> lines = new ArrayList<>();
        lines.add(String.format(Locale.ROOT, "%-30s%s", "DDRAM", "CGRAM"));
        for (int address = 0; address < DDRAM_ADDRESSES; address += BYTES_PER_LINE) {
            if (isDefined(controller, address)) {
                int slot = (lines.size() - 1) * BYTES_PER_LINE;
                lines.add(dump(address, controller::ddram)
                        + (slot < CGRAM_SIZE ? "   " + dump(slot, controller::cgram) : ""));
            }
        }
        lines.add("Address counter: " + (controller.addressesCgram() ? "CGRAM " : "DDRAM ")
                + Notation.hex(controller.addressCounter()));
        return new Moment(emulator.frame(transfer.nanos()), List.copyOf(lines));
    }

    /** Which addresses exist depends on the line mode, and the controller tells only by refusing. */
    private static boolean isDefined(ControllerView controller, int address) {
        try {
            controller.ddram(address);
            return true;
        } catch (IllegalArgumentException e) {
            return false;
        }
    }

    private static String dump(int start, IntUnaryOperator memory) {
        return IntStream.range(start, start + BYTES_PER_LINE)
                .mapToObj(address -> String.format(Locale.ROOT, " %02X", memory.applyAsInt(address)))
                .collect(Collectors.joining("", String.format(Locale.ROOT, "%02X:", start), ""));
    }
}
