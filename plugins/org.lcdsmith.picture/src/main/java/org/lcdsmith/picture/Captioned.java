package org.lcdsmith.picture;

import org.lcdsmith.emulator.Frame;

/** A frame, and the title that tells it from the others in a picture. */
public record Captioned(String title, Frame frame) {}
