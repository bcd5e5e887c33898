package org.lcdsmith.ui.editor;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.text.AbstractInformationControl;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IInformationControlExtension2;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.lcdsmith.ide.hover.Hover;
import org.lcdsmith.ui.widgets.BitmapIcon;
import org.lcdsmith.ui.widgets.Images;

/** A hover's picture beside its text. */
final class HoverControl extends AbstractInformationControl implements IInformationControlExtension2 {
    private static final int PITCH = 7;
    private static final int MOST_PICTURE_WIDTH = 280;
    private static final int MOST_TEXT_WIDTH = 520;

    private Optional<Composite> content = Optional.empty();

    HoverControl(Shell parent) {
        super(parent, false);
        create();
    }

    @Override
    protected void createContent(Composite parent) {
        Composite composite = new Composite(parent, SWT.NONE);
        composite.setBackground(parent.getBackground());
        composite.setForeground(parent.getForeground());
        content = Optional.of(composite);
    }

    @Override
    public void setInput(Object input) {
        if (input instanceof Hover hover) {
            content.ifPresent(parent -> fill(parent, hover));
        }
    }

    @Override
    public boolean hasContents() {
        return content.isPresent();
    }

    @Override
    public Point computeSizeHint() {
        return getShell().computeSize(SWT.DEFAULT, SWT.DEFAULT, true);
    }

    @Override
    public IInformationControlCreator getInformationPresenterControlCreator() {
        return HoverControl::new;
    }

    private static void fill(Composite parent, Hover hover) {
        Stream.of(parent.getChildren()).forEach(Control::dispose);
        GridLayoutFactory.fillDefaults()
                .numColumns(hover.picture().isPresent() ? 2 : 1)
                .margins(8, 6)
                .spacing(10, 3)
                .applyTo(parent);
        hover.picture().ifPresent(bitmap -> {
            int pitch = Math.max(2, Math.min(PITCH, MOST_PICTURE_WIDTH / bitmap.width()));
            Label picture = label(parent, "");
            picture.setImage(Images.ofGlyphs(picture)
                    .get(new BitmapIcon(bitmap, (bitmap.width() + 1) * pitch - 1, (bitmap.height() + 1) * pitch - 1)));
            GridDataFactory.swtDefaults()
                    .span(1, 2)
                    .align(SWT.BEGINNING, SWT.BEGINNING)
                    .applyTo(picture);
        });
        label(parent, hover.title()).setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
        Label lines = label(parent, String.join("\n", hover.lines()));
        int width = Math.min(MOST_TEXT_WIDTH, lines.computeSize(SWT.DEFAULT, SWT.DEFAULT).x);
        GridDataFactory.fillDefaults().hint(width, SWT.DEFAULT).grab(true, true).applyTo(lines);
        parent.layout();
    }

    private static Label label(Composite parent, String text) {
        Label label = new Label(parent, SWT.WRAP);
        label.setText(LegacyActionTools.escapeMnemonics(text));
        label.setBackground(parent.getBackground());
        label.setForeground(parent.getForeground());
        return label;
    }
}
