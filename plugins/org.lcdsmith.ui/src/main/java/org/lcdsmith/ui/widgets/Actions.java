package org.lcdsmith.ui.widgets;

import java.util.function.Consumer;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuListener;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.swt.widgets.Control;
import org.lcdsmith.ui.Icon;

/** Makes JFace actions from lambdas. */
public final class Actions {
    private Actions() {}

    public static Action push(String label, Runnable run) {
        return new Action(label) {
            @Override
            public void run() {
                run.run();
            }
        };
    }

    public static Action push(String label, Icon icon, Runnable run) {
        return withIcon(push(label, run), icon);
    }

    public static Action toggle(String label, Icon icon, Consumer<Boolean> set) {
        Action action = new Action(label, IAction.AS_CHECK_BOX) {
            @Override
            public void run() {
                set.accept(isChecked());
            }
        };
        return withIcon(action, icon);
    }

    public static Action radio(String label, boolean chosen, Runnable choose) {
        Action action = new Action(label, IAction.AS_RADIO_BUTTON) {
            @Override
            public void run() {
                if (isChecked()) {
                    choose.run();
                }
            }
        };
        action.setChecked(chosen);
        return action;
    }

    /** Gives a control a context menu that is filled anew each time it opens. */
    public static void contextMenu(Control control, IMenuListener fill) {
        MenuManager menu = new MenuManager();
        menu.setRemoveAllWhenShown(true);
        menu.addMenuListener(fill);
        control.setMenu(menu.createContextMenu(control));
        control.addDisposeListener(event -> menu.dispose());
    }

    private static Action withIcon(Action action, Icon icon) {
        action.setImageDescriptor(icon.descriptor());
        action.setToolTipText(Action.removeMnemonics(action.getText()));
        return action;
    }
}
