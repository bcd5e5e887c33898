package org.lcdsmith.ui.widgets;

import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.lcdsmith.hardware.Panel;
import org.lcdsmith.ide.glyph.Bitmap;

/** A glyph as a small picture on green glass. Equal glyphs share an image. */
public final class BitmapIcon extends ImageDescriptor {
    private static final Panel GLASS = Colours.PLAIN_GLASS;
    /** The pixels a dot below which gaps between dots would hide the shape. */
    private static final int LEAST_PITCH_WITH_GAP = 4;

    private final Bitmap bitmap;
    private final int width;
    private final int height;

    /** The size is in points. A glyph too large for it is cut off. */
    public BitmapIcon(Bitmap bitmap, int width, int height) {
        this.bitmap = bitmap;
        this.width = width;
        this.height = height;
    }

    /** For lists and trees. */
    public static BitmapIcon small(Bitmap bitmap) {
        return new BitmapIcon(bitmap, 16, 16);
    }

    @Override
    public ImageData getImageData(int zoom) {
        Density density = new Density(zoom);
        ImageData data = new ImageData(
                density.pixels(width), density.pixels(height), 24, new PaletteData(0xFF0000, 0xFF00, 0xFF));
        int pitch = Math.max(1, Math.min(data.width / bitmap.width(), data.height / bitmap.height()));
        int dot = pitch < LEAST_PITCH_WITH_GAP ? pitch : pitch - 1;
        int left = Math.max(0, (data.width - bitmap.width() * pitch + pitch - dot) / 2);
        int top = Math.max(0, (data.height - bitmap.height() * pitch + pitch - dot) / 2);
        for (int index = 0; index < data.width * data.height; index++) {
            int x = index % data.width - left;
            int y = index / data.width - top;
            boolean onDot = x >= 0
                    && y >= 0
                    && x % pitch < dot
                    && y % pitch < dot
                    && x / pitch < bitmap.width()
                    && y / pitch < bitmap.height();
            int colour = !onDot ? GLASS.background() : bitmap.get(x / pitch, y / pitch) ? GLASS.lit() : GLASS.unlit();
            data.setPixel(x + left, y + top, colour);
        }
        return data;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof BitmapIcon icon
                && bitmap.equals(icon.bitmap)
                && width == icon.width
                && height == icon.height;
    }

    @Override
    public int hashCode() {
        return Objects.hash(bitmap, width, height);
    }
}
