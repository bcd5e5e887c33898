package org.lcdsmith.emulator;

import java.util.Objects;
import org.lcdsmith.emulator.internal.Controller;
import org.lcdsmith.emulator.text.Notation;

/** A live view into one controller. Looking has no effect on it, unlike a read over the bus. */
public final class ControllerView {
    private final Controller controller;
    private final BusInterface bus;

    ControllerView(Controller controller, BusInterface bus) {
        this.controller = controller;
        this.bus = bus;
    }

    /** The character code at a DDRAM address, which must be defined in the present line mode. */
    public int ddram(int address) {
        if (!controller.defines(address)) {
            throw new IllegalArgumentException("DDRAM has no address " + Notation.hex(address) + " in this mode. "
                    + Rule.UNDEFINED_ADDRESS.remedy());
        }
        return controller.ddram(address);
    }

    /** The byte at a CGRAM address, 0x00 to 0x3F. */
    public int cgram(int address) {
        return controller.cgram(Objects.checkIndex(address, Controller.CGRAM_SIZE));
    }

    public int addressCounter() {
        return controller.address();
    }

    /** Whether data goes to CGRAM at present, and not to DDRAM. */
    public boolean addressesCgram() {
        return controller.inCgram();
    }

    public boolean isEightBit() {
        return controller.eightBit();
    }

    public boolean isDisplayOn() {
        return controller.displayOn();
    }

    /** The busy flag at a time no earlier than the last change of the pins. */
    public boolean isBusy(long nanos) {
        return bus.busy(nanos);
    }
}
