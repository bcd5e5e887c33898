package org.lcdsmith.hardware;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GeometryTest {
    private static Geometry geometry(String name) {
        return Catalogue.module(name).orElseThrow().spec().geometry();
    }

    /** Rows are parted by slashes. The ranges are those of the HD44780U, KS0066U, ST7066 and module datasheets. */
    @ParameterizedTest
    @CsvSource({
        "8x1, false, 00-07",
        "8x2, true, 00-07/40-47",
        "12x2, true, 00-0B/40-4B",
        "16x1, false, 00-0F",
        "16x1 split, true, 00-07 40-47",
        "16x2, true, 00-0F/40-4F",
        "16x4, true, 00-0F/40-4F/10-1F/50-5F",
        "20x1, false, 00-13",
        "20x2, true, 00-13/40-53",
        "20x4, true, 00-13/40-53/14-27/54-67",
        "24x2, true, 00-17/40-57",
        "40x2, true, 00-27/40-67",
        "40x4, true, 00-27/40-67/00-27/40-67",
        "BC1604A, true, 00-0F/40-4F/10-1F/50-5F",
        "BC0802B, true, 00-07/40-47",
        "BL1602AM, true, 00-0F/40-4F",
        "NC1602A, true, 00-0F/40-4F",
        "FDCC1602B, true, 00-0F/40-4F"
    })
    void everyCellHasItsAddress(String name, boolean twoLineMode, String table) {
        Geometry geometry = geometry(name);
        String[] rows = table.split("/");
        assertEquals(rows.length, geometry.rows());
        assertEquals(twoLineMode, geometry.twoLineMode());
        for (int row = 0; row < rows.length; row++) {
            List<Integer> expected = new ArrayList<>();
            for (String range : rows[row].split(" ")) {
                for (int a = Integer.parseInt(range, 0, 2, 16); a <= Integer.parseInt(range, 3, 5, 16); a++) {
                    expected.add(a);
                }
            }
            List<Integer> actual = new ArrayList<>();
            for (int column = 0; column < geometry.columns(); column++) {
                actual.add(geometry.addressAt(row, column));
            }
            assertEquals(expected, actual, "row " + row);
        }
    }

    @Test
    void onlyTheLowerHalfOfA40x4HasASecondController() {
        for (DisplayModule size : Catalogue.sizes()) {
            Geometry geometry = size.spec().geometry();
            boolean twin = size.name().equals("40x4");
            assertEquals(twin ? 2 : 1, geometry.controllers());
            for (int row = 0; row < geometry.rows(); row++) {
                assertEquals(twin && row >= 2 ? 1 : 0, geometry.controllerAt(row));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"-1, 0", "0, -1", "2, 0", "0, 16"})
    void aCellOffTheGlassHasNoAddress(int row, int column) {
        assertThrows(IndexOutOfBoundsException.class, () -> geometry("16x2").addressAt(row, column));
    }
}
