package org.lcdsmith.picture;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.lcdsmith.emulator.Frame;
import org.lcdsmith.hardware.Catalogue;
import org.lcdsmith.hardware.DisplayModule;
import org.lcdsmith.hardware.DisplaySpec;

class RasterTest {
    private static final int OPAQUE = 0xFF000000;

    static Stream<DisplaySpec> specs() {
        return Stream.concat(
                Stream.concat(Catalogue.modules().stream(), Catalogue.sizes().stream())
                        .map(DisplayModule::spec),
                Stream.of(Frames.spec("16x1").withCellHeight(11)));
    }

    @ParameterizedTest
    @MethodSource("specs")
    void everyDotIsTheSameSizeAndOneFlatColour(DisplaySpec spec) {
        Frame frame = Frames.random(spec, 7);
        for (int width : new int[] {0, 150, 320, 500, 1111}) {
            Raster raster = Pictures.raster(spec, frame, width, 900);
            Layout layout = Layout.fit(spec, width, 900);
            for (int cell = 0; cell < frame.rows() * frame.columns(); cell++) {
                for (int i = 0; i < 5 * frame.cellHeight(); i++) {
                    assertDot(
                            spec,
                            frame,
                            raster,
                            layout,
                            new Dot(cell / frame.columns(), cell % frame.columns(), i % 5, i / 5));
                }
            }
        }
    }

    private record Dot(int row, int column, int x, int line) {}

    private static int pixel(Raster raster, int x, int y) {
        return raster.argb()[y * raster.width() + x];
    }

    private static void assertDot(DisplaySpec spec, Frame frame, Raster raster, Layout layout, Dot dot) {
        Bounds first = layout.dotBounds(0, 0, 0, 0);
        Bounds bounds = layout.dotBounds(dot.row(), dot.column(), dot.x(), dot.line());
        assertEquals(new Bounds(bounds.x(), bounds.y(), first.width(), first.height()), bounds);

        boolean lit = (frame.dots(dot.row(), dot.column(), dot.line()) & 0x10 >> dot.x()) != 0;
        for (int y = bounds.y(); y < bounds.bottom(); y++) {
            for (int x = bounds.x(); x < bounds.right(); x++) {
                assertEquals(
                        OPAQUE | (lit ? spec.panel().lit() : spec.panel().unlit()), pixel(raster, x, y), dot::toString);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("specs")
    void theLayoutFitsAndWastesLittle(DisplaySpec spec) {
        // One pixel more a dot widens each cell by up to seven, and the surround too.
        int step = 7 * spec.geometry().columns() + 30;
        for (int width = 250; width <= 4000; width += 37) {
            Layout layout = Layout.fit(spec, width, 4000);
            assertTrue(layout.width() <= width && layout.width() > width - step, width + " gave " + layout.width());
            assertTrue(Layout.fit(spec, 4000, width / 4).height() <= width / 4);
        }
        assertTrue(Layout.fit(spec, Integer.MAX_VALUE, Integer.MAX_VALUE).width() <= 8192);
    }

    /** Dot width, dot height and character pitches from the datasheets, in mm. */
    @ParameterizedTest
    @CsvSource({
        "BC1604A, 0.55, 0.55, 3.55, 5.35",
        "BC0802B, 0.6, 0.6, 3.75, 5.64",
        "BL1602AM, 0.57, 0.67, 3.55, 5.95",
        "NC1602A, 0.56, 0.66, 3.55, 5.94",
        "FDCC1602B, 0.56, 0.61, 3.51, 5.75"
    })
    void aLargePictureHasTheTrueProportions(String module, double width, double height, double across, double down) {
        Layout layout = Layout.fit(Frames.spec(module), 4000, 4000);
        Bounds dot = layout.dotBounds(0, 0, 0, 0);
        double scale = (layout.cellBounds(0, 1).x() - dot.x()) / across;
        assertEquals(width * scale, dot.width(), 1);
        assertEquals(height * scale, dot.height(), 1);
        assertEquals(down * scale, layout.cellBounds(1, 0).y() - dot.y(), 0.02 * down * scale);
    }

    @ParameterizedTest
    @CsvSource({"NC1602A, 360", "NC1602A, 2000", "BL1602AM, 360", "BL1602AM, 2000"})
    void gapsShowInAFullBlockAndTheCornersAreClear(String module, int width) {
        DisplaySpec spec = Frames.spec(module);
        Raster raster = Pictures.raster(spec, Frames.text(spec, "██"), width, width);
        Layout layout = Layout.fit(spec, width, width);
        Bounds dot = layout.dotBounds(0, 0, 2, 3);
        int lit = pixel(raster, dot.x(), dot.y());
        assertEquals(OPAQUE | spec.panel().lit(), lit);
        assertNotEquals(lit, pixel(raster, dot.right(), dot.y()));
        assertNotEquals(lit, pixel(raster, dot.x(), dot.bottom()));

        assertEquals(0, pixel(raster, 0, 0) >>> 24);
    }

    @Test
    void aFrameOfAnotherSizeIsRefused() {
        Frame frame = Frames.text(Frames.spec("8x2"));
        assertThrows(IllegalArgumentException.class, () -> Pictures.raster(Frames.spec("16x2"), frame, 500, 500));
    }
}
