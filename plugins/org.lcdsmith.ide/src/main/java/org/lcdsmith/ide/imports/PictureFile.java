package org.lcdsmith.ide.imports;

import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.lcdsmith.compiler.program.Shape;
import org.lcdsmith.ide.edit.RefusedException;
import org.lcdsmith.ide.glyph.Bitmap;

/** Reads a PNG or BMP with one pixel for each dot. Ink is a lit dot: what is dark, or all that is opaque. */
final class PictureFile {
    private static final int HALF = 128;

    /** Less of a difference in brightness than this is noise. */
    private static final int LEAST_CONTRAST = 32;

    private static final int BMP_RESERVED = 6;

    private PictureFile() {}

    static boolean isPicture(byte[] bytes) {
        return !formatOf(bytes).isEmpty();
    }

    private static String formatOf(byte[] bytes) {
        String start = new String(bytes, 0, Math.min(bytes.length, BMP_RESERVED + 1), StandardCharsets.ISO_8859_1);
        if (start.startsWith("\u0089PNG")) {
            return "png";
        }
        // Text may begin with BM too, but has no zero byte.
        return start.startsWith("BM") && start.indexOf(0) > 0 ? "bmp" : "";
    }

    static Bitmap read(byte[] bytes) throws RefusedException {
        ImageReader reader =
                ImageIO.getImageReadersByFormatName(formatOf(bytes)).next();
        try (ImageInputStream input = new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes))) {
            reader.setInput(input, true, true);
            // Before any pixel is unpacked.
            requireWholeCells(reader.getWidth(0), reader.getHeight(0));
            return dots(reader.read(0));
        } catch (IOException | RuntimeException e) {
            // The JDK's readers answer damage with unchecked exceptions too.
            throw new RefusedException("This picture is damaged, or of a rare kind. Save it again as a plain PNG.");
        } finally {
            reader.dispose();
        }
    }

    private static void requireWholeCells(int width, int height) throws RefusedException {
        String size = "This picture is " + width + "x" + height + " pixels";
        if (width > Bitmap.MOST_WIDTH || height > Bitmap.MOST_HEIGHT) {
            throw new RefusedException(size + ", and the largest display has " + Bitmap.MOST_WIDTH + "x"
                    + Bitmap.MOST_HEIGHT + " dots. Scale it down to one pixel for each dot.");
        }
        if (width % Shape.WIDTH != 0 || height % Bitmap.CELL_HEIGHT != 0 && height != Verdict.SHORT_GLYPH) {
            throw new RefusedException(
                    size + ", which is not whole cells. Make it 5, 10, 15, ... wide and 7, 8, 16, ... high.");
        }
    }

    private static Bitmap dots(BufferedImage image) {
        int width = image.getWidth();
        int[] pixels = pixelsOf(image);
        IntSummaryStatistics opaque = IntStream.of(pixels)
                .filter(PictureFile::isOpaque)
                .map(PictureFile::brightness)
                .summaryStatistics();
        boolean contrast = opaque.getMax() - opaque.getMin() >= LEAST_CONTRAST;
        int limit = contrast
                ? (opaque.getMin() + opaque.getMax()) / 2
                : opaque.getCount() < pixels.length ? Integer.MAX_VALUE : HALF;
        return Bitmap.of(
                width,
                image.getHeight(),
                (x, y) -> isOpaque(pixels[y * width + x]) && brightness(pixels[y * width + x]) < limit);
    }

    /** The JDK takes a grey picture's levels for linear and lightens them, so those are read as they are stored. */
    private static int[] pixelsOf(BufferedImage image) {
        int width = image.getWidth();
        int[] pixels = image.getRGB(0, 0, width, image.getHeight(), null, 0, width);
        if (image.getColorModel().getColorSpace().getType() == ColorSpace.TYPE_GRAY) {
            int white = (1 << image.getColorModel().getComponentSize(0)) - 1;
            Arrays.setAll(
                    pixels,
                    index -> pixels[index] & 0xFF000000
                            | 0x010101 * (image.getRaster().getSample(index % width, index / width, 0) * 0xFF / white));
        }
        return pixels;
    }

    private static boolean isOpaque(int argb) {
        return argb >>> 24 >= HALF;
    }

    /** By the weights of ITU-R BT.601. */
    private static int brightness(int argb) {
        return (299 * (argb >> 16 & 0xFF) + 587 * (argb >> 8 & 0xFF) + 114 * (argb & 0xFF)) / 1000;
    }
}
