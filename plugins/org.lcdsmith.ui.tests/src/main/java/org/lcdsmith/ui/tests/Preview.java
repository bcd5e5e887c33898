package org.lcdsmith.ui.tests;

import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.ui.IViewPart;

/** The preview view, as seen on the screen. */
final class Preview {
    private Preview() {}

    static IViewPart part() {
        return Ui.page().findView("org.lcdsmith.ui.preview");
    }

    static Canvas canvas() {
        return Ui.canvases(Ui.content(part())).get(0);
    }

    static String status() {
        return Ui.first(Ui.content(part()), CLabel.class).getText();
    }

    static SeenGlass glass() {
        return new SeenGlass(canvas(), "green");
    }

    static void untilRow(int row, String text) {
        Ui.untilEquals(text, () -> glass().row(row));
    }
}
