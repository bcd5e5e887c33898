package org.lcdsmith.hardware;

/** The logic supplies at which a module is specified to work, both ends included. */
public record SupplyRange(int minMillivolts, int maxMillivolts) {
    static SupplyRange read(Data data) {
        return new SupplyRange(data.integer("min"), data.integer("max"));
    }

    public boolean contains(int millivolts) {
        return millivolts >= minMillivolts && millivolts <= maxMillivolts;
    }
}
