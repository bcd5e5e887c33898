package org.lcdsmith.emulator;

/** What the emulator checks. A rule's code never changes; later versions may add rules. */
public enum Rule {
    POWER_ON_WAIT("power-on-wait", "write too soon after power-on", "Wait longer before the first instruction."),
    WRITE_WHILE_BUSY(
            "write-while-busy",
            "write lost because the controller was busy",
            "Wait for the execution time of the transfer before it, or poll the busy flag."),
    READ_WHILE_BUSY(
            "read-while-busy",
            "data read while the controller was busy",
            "Wait for the execution time of the transfer before it, or poll the busy flag."),
    ENABLE_HIGH("enable-high", "E pulse too short", "Keep E high for longer."),
    ENABLE_LOW("enable-low", "E low too briefly between pulses", "Keep E low for longer."),
    ENABLE_CYCLE("enable-cycle", "E pulses too close together", "Leave more time from one rise of E to the next."),
    ADDRESS_SETUP("address-setup", "RS or R/W settled too late before E rose", "Set RS and R/W first, then raise E."),
    ADDRESS_HOLD("address-hold", "RS or R/W changed too soon after E fell", "Lower E first, then change RS and R/W."),
    DATA_SETUP("data-setup", "data settled too late before E fell", "Set the data lines earlier."),
    DATA_HOLD("data-hold", "data changed too soon after E fell", "Lower E first, then change the data lines."),
    READ_DELAY("read-delay", "data lines read too soon after E rose", "Wait after raising E, then read."),
    UNDEFINED_ADDRESS(
            "undefined-address",
            "undefined DDRAM address",
            "Use 0x00-0x27 and 0x40-0x67 in two-line mode, and 0x00-0x4F in one-line mode."),
    NIBBLES_OUT_OF_STEP(
            "nibbles-out-of-step",
            "nibbles out of step",
            "Give every transfer two E pulses, reads too. The nibbles 3, 3, 3, 2 bring the bus back into step."),
    DATA_IN_CGRAM(
            "data-in-cgram",
            "data sent to CGRAM, probably by mistake",
            "Set a DDRAM address after loading a glyph and before writing text.");

    private final String code;
    private final String summary;
    private final String remedy;

    Rule(String code, String summary, String remedy) {
        this.code = code;
        this.summary = summary;
        this.remedy = remedy;
    }

    public String code() {
        return code;
    }

    /** What a breach of the rule is, as a phrase. */
    public String summary() {
        return summary;
    }

    /** What to change in the driver, as a sentence. */
    public String remedy() {
        return remedy;
    }
}
