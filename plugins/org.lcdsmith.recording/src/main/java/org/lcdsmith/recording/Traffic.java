package org.lcdsmith.recording;

import java.util.function.Consumer;
import org.lcdsmith.emulator.Emulator;
import org.lcdsmith.emulator.Transfer;

/** What a report needs to know of the transfers, in constant memory. */
final class Traffic implements Consumer<Transfer> {
    private final Emulator emulator;
    private long transfers;
    private long eightBitData;
    private boolean fourBit;
    private boolean addressKnown;
    private long unplaced;
    private boolean written;

    Traffic(Emulator emulator) {
        this.emulator = emulator;
    }

    @Override
    public void accept(Transfer transfer) {
        if (transfer.isLost()) {
            return;
        }
        transfers++;
        boolean eightBit = emulator.controller(transfer.controller()).isEightBit();
        fourBit |= !eightBit;
        if (transfer.isRead()) {
            return;
        }
        written = true;
        if (transfer.isData()) {
            eightBitData += eightBit ? 1 : 0;
            unplaced += addressKnown ? 0 : 1;
        } else {
            addressKnown |= setsAddress(transfer);
        }
    }

    /** Clear, Home and the two address sets. */
    static boolean setsAddress(Transfer write) {
        return !write.isData() && (write.value() >= 0x40 || write.value() >= 0x01 && write.value() <= 0x03);
    }

    long transfers() {
        return transfers;
    }

    boolean onlyReads() {
        return transfers > 0 && !written;
    }

    /** One lone byte may be the stray pulse of a host in reset. */
    boolean sentDataAsEightBitOnly() {
        return eightBitData > 1 && !fourBit;
    }

    /** How many data bytes came before anything set the address counter. */
    long unplaced() {
        return unplaced;
    }
}
