package org.lcdsmith.ui.widgets;

import org.eclipse.swt.graphics.Color;
import org.lcdsmith.hardware.Catalogue;
import org.lcdsmith.hardware.Panel;

/** Converts the catalogue's colours. */
public final class Colours {
    /** For glyphs that are shown apart from any module. It reads well in any theme. */
    public static final Panel PLAIN_GLASS = Catalogue.panel("green").orElseThrow();

    private Colours() {}

    /** From 0xRRGGBB. SWT's colours need no disposal. */
    public static Color of(int rgb) {
        return new Color(rgb >> 16 & 0xFF, rgb >> 8 & 0xFF, rgb & 0xFF);
    }
}
