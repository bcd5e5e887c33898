package org.lcdsmith.ui.widgets;

import org.eclipse.swt.graphics.Color;

/** Converts the catalogue's colours. */
public final class Colours {
    private Colours() {}

    /** From 0xRRGGBB. SWT's colours need no disposal. */
    public static Color of(int rgb) {
        return new Color(rgb >> 16 & 0xFF, rgb >> 8 & 0xFF, rgb & 0xFF);
    }
}
