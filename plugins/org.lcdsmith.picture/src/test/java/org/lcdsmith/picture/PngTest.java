package org.lcdsmith.picture;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.lcdsmith.emulator.Frame;
import org.lcdsmith.hardware.DisplaySpec;

/** The JDK's decoder reads what our encoder writes. */
class PngTest {
    private final DisplaySpec spec = Frames.spec("BC0802B");
    private final Frame first = Frames.random(spec, 1);
    private final Frame second = Frames.random(spec, 2);

    private BufferedImage png(Captioned... frames) throws IOException {
        return ImageIO.read(new ByteArrayInputStream(Pictures.png(spec, List.of(frames))));
    }

    private static int[] rows(BufferedImage image, int top, int count) {
        return image.getRGB(0, top, image.getWidth(), count, null, 0, image.getWidth());
    }

    @Test
    void oneFrameIsThePreviewPixelForPixel() throws IOException {
        BufferedImage image = png(new Captioned("home", first));
        assertArrayEquals(
                Pictures.raster(spec, first, image.getWidth(), image.getHeight())
                        .argb(),
                rows(image, 0, image.getHeight()));
    }

    @Test
    void severalFramesAreStackedUnderTheirTitles() throws IOException {
        BufferedImage image = png(new Captioned("-", first), new Captioned("Ж\uD83D\uDE00\n".repeat(99), second));
        Raster upper = Pictures.raster(spec, first, image.getWidth(), 9999);
        int band = image.getHeight() / 2 - upper.height();
        assertArrayEquals(upper.argb(), rows(image, band, upper.height()));
        assertArrayEquals(
                Pictures.raster(spec, second, image.getWidth(), 9999).argb(),
                rows(image, image.getHeight() - upper.height(), upper.height()));
        long hyphen =
                Arrays.stream(rows(image, 0, band)).filter(pixel -> pixel != 0).count();
        assertTrue(hyphen > 0);
        assertEquals(0, Math.sqrt(hyphen / 5.0) % 1, "a hyphen is five square dots");
    }

    @Test
    void noFrameIsRefused() {
        assertThrows(IllegalArgumentException.class, () -> Pictures.png(spec, List.of()));
    }
}
