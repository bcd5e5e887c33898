package org.lcdsmith.ui.widgets;

import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.lcdsmith.emulator.Frame;
import org.lcdsmith.hardware.DisplaySpec;

/** One frame on its module, as large as fits. */
public final class ModuleCanvas {
    private final Canvas canvas;
    private Optional<Consumer<GC>> painter = Optional.empty();

    public ModuleCanvas(Composite parent) {
        canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS);
        canvas.addPaintListener(event -> painter.ifPresent(paint -> paint.accept(event.gc)));
    }

    public Control control() {
        return canvas;
    }

    public void show(DisplaySpec spec, Frame frame) {
        Density density = Density.of(canvas);
        painter = Optional.of(gc -> {
            Rectangle area = canvas.getClientArea();
            ModulePicture picture = new ModulePicture(spec, density, area.width, area.height);
            Image image = picture.image(canvas.getDisplay(), frame);
            gc.drawImage(image, (area.width - picture.size().x) / 2, (area.height - picture.size().y) / 2);
            image.dispose();
        });
        canvas.redraw();
    }

    public void clear() {
        painter = Optional.empty();
        canvas.redraw();
    }
}
