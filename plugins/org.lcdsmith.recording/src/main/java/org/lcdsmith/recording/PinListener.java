package org.lcdsmith.recording;

/** Takes pin changes, as {@link org.lcdsmith.emulator.Emulator#drive} does. */
@FunctionalInterface
public interface PinListener {
    void drive(long nanos, int pins);
}
