package org.lcdsmith.ui.characters;

import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IActionBars;
import org.lcdsmith.ui.live.DesignPane;
import org.lcdsmith.ui.live.DesignView;

/** Characters and icons to put into the design. */
public final class CharactersView extends DesignView {
    @Override
    protected DesignPane createPane(Composite parent, IActionBars bars) {
        return new CharactersPane(parent);
    }
}
