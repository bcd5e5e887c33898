package org.lcdsmith.hardware;

/**
 * The times of one controller at one supply and oscillator frequency, rounded up. A limit of 0 is no limit.
 *
 * @param clearNanos how long Clear Display and Return Home take
 * @param instructionNanos how long any other instruction takes
 * @param dataNanos how long a data read or write takes, with the update of the address counter (tADD)
 * @param resetNanos how long the controller is busy after power-on
 * @param powerOnNanos the datasheet's wait before the first instruction
 * @param blinkNanos one phase of the blinking cursor
 * @param enableCycleNanos the least time from one rise of E to the next
 * @param enableHighNanos the least time for which E is high in a write
 * @param enableLowNanos the least time for which E is low
 * @param addressSetupNanos how long RS and R/W must be steady before E rises
 * @param addressHoldNanos how long RS and R/W must be steady after E falls
 * @param dataSetupNanos how long data must be steady before E falls
 * @param dataHoldNanos how long data must be steady after E falls
 * @param readEnableHighNanos the least time for which E is high in a read
 * @param readDelayNanos the longest time from the rise of E to valid data in a read
 */
public record Timing(
        long clearNanos,
        long instructionNanos,
        long dataNanos,
        long resetNanos,
        long powerOnNanos,
        long blinkNanos,
        long enableCycleNanos,
        long enableHighNanos,
        long enableLowNanos,
        long addressSetupNanos,
        long addressHoldNanos,
        long dataSetupNanos,
        long dataHoldNanos,
        long readEnableHighNanos,
        long readDelayNanos) {}
