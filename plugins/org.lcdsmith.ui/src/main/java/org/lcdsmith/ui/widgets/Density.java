package org.lcdsmith.ui.widgets;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.lcdsmith.picture.Raster;

/**
 * How many of the screen's pixels make one of SWT's points.
 *
 * @param percent 100 on an ordinary screen
 */
public record Density(int percent) {
    /** SWT does not publish the zoom that it draws at, but it asks an image's provider for it. */
    public static Density of(Control control) {
        List<Integer> asked = new ArrayList<>();
        ImageDataProvider provider = zoom -> {
            asked.add(zoom);
            return new ImageData(zoom / 25, zoom / 25, 24, new PaletteData(0xFF0000, 0xFF00, 0xFF));
        };
        Image probe = new Image(control.getDisplay(), provider);
        GC gc = new GC(control);
        gc.setClipping(0, 0, 0, 0);
        gc.drawImage(probe, 0, 0);
        gc.dispose();
        probe.dispose();
        int monitor = control.getMonitor().getZoom();
        return new Density(Collections.min(asked, Comparator.comparingInt(zoom -> Math.abs(zoom - monitor))));
    }

    public int pixels(int points) {
        return Math.round(points * percent / 100f);
    }

    public int points(int pixels) {
        return Math.round(pixels * 100f / percent);
    }

    /** An image whose pixels are the screen's, one for one. The caller disposes of it. */
    public Image image(Display display, Raster raster) {
        // Padded to whole points, or SWT would stretch it.
        int width = (raster.width() * 100 + percent - 1) / percent;
        int height = (raster.height() * 100 + percent - 1) / percent;
        ImageData data = new ImageData(pixels(width), pixels(height), 32, new PaletteData(0xFF0000, 0xFF00, 0xFF));
        data.alphaData = new byte[data.width * data.height];
        int[] argb = raster.argb();
        for (int y = 0; y < raster.height(); y++) {
            data.setPixels(0, y, raster.width(), argb, y * raster.width());
            for (int x = 0; x < raster.width(); x++) {
                data.alphaData[y * data.width + x] = (byte) (argb[y * raster.width() + x] >>> 24);
            }
        }
        ImageDataProvider provider = zoom -> zoom == percent
                ? data
                : data.scaledTo(new Density(zoom).pixels(width), new Density(zoom).pixels(height));
        return new Image(display, provider);
    }
}
