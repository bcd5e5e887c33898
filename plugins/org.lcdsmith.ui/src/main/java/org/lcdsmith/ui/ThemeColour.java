package org.lcdsmith.ui;

import java.util.Locale;
import org.eclipse.jface.util.IPropertyChangeListener;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.PlatformUI;

/** The colours that plugin.xml defines, css/dark.css overrides and the user may change. */
public enum ThemeColour {
    KEYWORD,
    VALUE,
    NAME,
    STRING,
    NUMBER,
    COMMENT,
    DOT_ON,
    DOT_OFF,
    SELECTION,
    ERROR;

    private static final String PREFIX = Ids.BUNDLE + ".colour.";

    public Color get() {
        return PlatformUI.getWorkbench()
                .getThemeManager()
                .getCurrentTheme()
                .getColorRegistry()
                .get(PREFIX + name().toLowerCase(Locale.ROOT));
    }

    /** Runs the action whenever one of these colours changes, for as long as the widget lives. */
    public static void onChange(Widget widget, Runnable action) {
        IPropertyChangeListener listener = event -> {
            if (event.getProperty().startsWith(PREFIX)) {
                action.run();
            }
        };
        PlatformUI.getWorkbench().getThemeManager().addPropertyChangeListener(listener);
        widget.addDisposeListener(
                event -> PlatformUI.getWorkbench().getThemeManager().removePropertyChangeListener(listener));
    }
}
