package org.lcdsmith.recording;

/** The state of a controller when a recording began, likeliest first. */
enum Start {
    /** The recording opens with the initialisation. */
    UNINITIALISED,
    EIGHT_BIT,
    FOUR_BIT,
    /** The first pulse is the second half of a byte, and is left out. */
    MID_BYTE
}
