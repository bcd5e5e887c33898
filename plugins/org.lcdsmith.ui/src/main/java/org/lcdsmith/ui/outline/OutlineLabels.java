package org.lcdsmith.ui.outline;

import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.swt.graphics.Image;
import org.lcdsmith.ide.outline.Outline;
import org.lcdsmith.ui.Icon;
import org.lcdsmith.ui.widgets.BitmapIcon;
import org.lcdsmith.ui.widgets.Images;

/** A glyph is its own icon. */
final class OutlineLabels extends LabelProvider implements DelegatingStyledCellLabelProvider.IStyledLabelProvider {
    private final Images<BitmapIcon> images;

    OutlineLabels(Images<BitmapIcon> images) {
        this.images = images;
    }

    @Override
    public StyledString getStyledText(Object element) {
        Outline.Entry entry = ((Node) element).entry();
        return new StyledString(entry.name()).append("  " + entry.detail(), StyledString.QUALIFIER_STYLER);
    }

    @Override
    public Image getImage(Object element) {
        Outline.Entry entry = ((Node) element).entry();
        Icon icon =
                switch (entry.kind()) {
                    case DESIGN -> Icon.DESIGN;
                    case SETTING, CHOICE, CURSOR -> Icon.SETTING;
                    case OUTPUT -> Icon.GENERATE;
                    case GLYPH -> Icon.GLYPH;
                    case FIELD -> Icon.FIELD;
                    case SCREEN -> Icon.SCREEN;
                    case ROW -> Icon.ROW;
                };
        return entry.picture()
                .map(bitmap -> images.get(BitmapIcon.small(bitmap)))
                .orElseGet(icon::image);
    }
}
