package org.lcdsmith.ide.imports;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lcdsmith.ide.Texts;
import org.lcdsmith.ide.edit.RefusedException;
import org.lcdsmith.ide.glyph.Bitmap;
import org.lcdsmith.ide.glyph.NamedGlyph;

class PictureFileTest {
    private static final int ROUNDS = Integer.getInteger("lcdsmith.fuzz.rounds", 300);
    private static final Bitmap DOTS = Bitmap.of(10, 8, (x, y) -> x == y);

    private static byte[] picture(String format, int type, Bitmap dots, int ink, int paper) throws IOException {
        BufferedImage image = new BufferedImage(dots.width(), dots.height(), type);
        for (int index = 0; index < dots.width() * dots.height(); index++) {
            int x = index % dots.width();
            int y = index / dots.width();
            image.setRGB(x, y, dots.get(x, y) ? ink : paper);
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        assertTrue(ImageIO.write(image, format, bytes));
        return bytes.toByteArray();
    }

    private static List<byte[]> pictures() throws IOException {
        return List.of(
                picture("png", BufferedImage.TYPE_INT_RGB, DOTS, 0xFF203020, 0xFF90C040),
                picture("png", BufferedImage.TYPE_INT_ARGB, DOTS, 0xFFFFFFFF, 0),
                picture("bmp", BufferedImage.TYPE_BYTE_BINARY, DOTS, 0xFF000000, 0xFFFFFFFF),
                picture("bmp", BufferedImage.TYPE_INT_RGB, DOTS, 0xFF0000FF, 0xFFFFFFFF));
    }

    @Test
    void inkIsLit() throws IOException, RefusedException {
        for (byte[] picture : pictures()) {
            assertEquals(
                    List.of(new NamedGlyph("my_logo", DOTS)),
                    GlyphImporter.read("art/my logo.png", picture).glyphs());
        }
    }

    @ParameterizedTest
    @CsvSource({BufferedImage.TYPE_BYTE_GRAY + ", 1", BufferedImage.TYPE_USHORT_GRAY + ", 257"})
    void aGreyDarkerThanHalfwayIsInk(int type, int unit) throws IOException, RefusedException {
        BufferedImage image = new BufferedImage(5, 8, type);
        int[] levels = {0, 81, 120, 135, 255};
        for (int index = 0; index < 40; index++) {
            image.getRaster().setSample(index % 5, index / 5, 0, levels[index % 5] * unit);
        }
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        ImageIO.write(image, "png", png);
        assertEquals(
                Bitmap.of(5, 8, (x, y) -> x < 3),
                GlyphImporter.read("p", png.toByteArray()).glyphs().get(0).bitmap());
    }

    @ParameterizedTest
    @CsvSource({"6, 8, not whole cells", "5, 9, not whole cells", "500, 800, Scale it down"})
    void otherSizesAreRefused(int width, int height, String reason) throws IOException {
        byte[] picture = picture("png", BufferedImage.TYPE_BYTE_BINARY, Bitmap.blank(width, height), 0, 0);
        assertTrue(assertThrows(RefusedException.class, () -> GlyphImporter.read("p.png", picture))
                .getMessage()
                .contains(reason));
    }

    @Test
    void aDamagedPictureIsRefusedOrValid() throws IOException {
        Random random = new Random(9);
        int refused = 0;
        for (byte[] whole : pictures()) {
            for (int round = 0; round < ROUNDS; round++) {
                byte[] picture = whole.clone();
                picture[random.nextInt(Math.min(picture.length, 80))] = (byte) random.nextInt();
                try {
                    assertEquals(
                            List.of(),
                            Texts.errors(Texts.HEAD
                                    + GlyphImporter.read("p", picture).declarations()));
                } catch (RefusedException e) {
                    refused++;
                }
            }
        }
        assertNotEquals(0, refused);
    }
}
