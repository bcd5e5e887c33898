package org.lcdsmith.ui.widgets;

import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;

/** What a screen reader says of a control that is only painted. */
public final class Accessibility {
    private Accessibility() {}

    public static void name(Control control, Supplier<String> name) {
        control.getAccessible()
                .addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = name.get()));
    }

    /** A canvas that listens to keys would otherwise keep Tab for itself. */
    public static void letTabLeave(Control control) {
        control.addTraverseListener(event ->
                event.doit |= event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
    }

    /** The step across and down of an arrow key. */
    public static Optional<Point> arrow(int keyCode) {
        return switch (keyCode) {
            case SWT.ARROW_LEFT -> Optional.of(new Point(-1, 0));
            case SWT.ARROW_RIGHT -> Optional.of(new Point(1, 0));
            case SWT.ARROW_UP -> Optional.of(new Point(0, -1));
            case SWT.ARROW_DOWN -> Optional.of(new Point(0, 1));
            default -> Optional.empty();
        };
    }
}
