package org.lcdsmith.hardware;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lcdsmith.hardware.Dimensions.Extent;

class CatalogueTest {
    private static DisplaySpec spec(String name) {
        return Catalogue.module(name).orElseThrow().spec();
    }

    @ParameterizedTest
    @CsvSource({
        "bc1604a, KS0066, japanese, 3000, 5000, 5500, 16, K",
        "BC0802B, KS0066, japanese, 3000, 5000, 5500, 14, DB7",
        "Bl1602am, PT0066, japanese, 2800, 5000, 5300, 16, NC",
        "NC1602A, KS0066, japanese, 2800, 3300, 5500, 16, K",
        "FDCC1602B, KS0066, cyrillic, 2700, 3600, 4500, 16, NC"
    })
    void aModuleIsAsItsSheetSays(
            String name, String chip, String font, int min, int supply, int max, int pins, String lastPin) {
        DisplaySpec spec = spec(name);
        assertEquals(chip, spec.chip().name());
        assertEquals(font, spec.rom().name());
        assertEquals(supply, spec.supplyMillivolts());
        assertEquals(
                new SupplyRange(min, max), Catalogue.module(name).orElseThrow().supplyRange());
        assertEquals(pins, spec.pins().size());
        assertEquals(lastPin, spec.pins().get(pins - 1).symbol());
    }

    /** The sheets print these as well as the dots and pitches from which they follow. */
    @ParameterizedTest
    @CsvSource({
        "BC1604A, 2.95, 4.75, 56.2, 20.8",
        "BC0802B, 3.12, 5.01, 29.37, 10.65",
        "BL1602AM, 2.97, 5.57, 56.22, 11.52",
        "NC1602A, 2.96, 5.56, 56.2, 11.5",
        "FDCC1602B, 3.00, 5.23, , "
    })
    void theDotsAddUpToTheSheetsCharacterAndActiveArea(
            String name, double width, double height, Double activeWidth, Double activeHeight) {
        Dimensions sizes = spec(name).dimensions();
        assertEquals(width, sizes.character().width(), 0.001);
        assertEquals(height, sizes.character().height(), 0.001);
        if (activeWidth != null) {
            Extent active = sizes.activeArea(spec(name).geometry());
            assertEquals(activeWidth, active.width(), 0.011);
            assertEquals(activeHeight, active.height(), 0.011);
        }
    }

    @Test
    void everyEntryCouldBeBuilt() {
        Stream.concat(Catalogue.modules().stream(), Catalogue.sizes().stream()).forEach(module -> {
            Dimensions sizes = module.spec().dimensions();
            assertSmaller(module, sizes.dot(), sizes.dotPitch());
            assertSmaller(module, sizes.character(), sizes.characterPitch());
            assertSmaller(module, sizes.activeArea(module.spec().geometry()), sizes.viewArea());
            assertSmaller(module, sizes.viewArea(), sizes.outline());
            assertTrue(module.supplyRange().contains(module.spec().supplyMillivolts()), module.name());
        });
    }

    /** The wiring table of generated code finds the bus by these symbols. */
    @Test
    void everyEntryNamesItsBusAsTheDatasheetsDo() {
        Stream.concat(Catalogue.modules().stream(), Catalogue.sizes().stream()).forEach(module -> {
            List<String> symbols =
                    module.spec().pins().stream().map(ModulePin::symbol).toList();
            List<String> enables = module.spec().geometry().controllers() == 1 ? List.of("E") : List.of("E1", "E2");
            assertTrue(
                    symbols.containsAll(List.of("RS", "R/W", "DB4", "DB5", "DB6", "DB7"))
                            && symbols.containsAll(enables),
                    module + ": " + symbols);
        });
    }

    private static void assertSmaller(DisplayModule module, Extent inner, Extent outer) {
        assertTrue(
                inner.width() < outer.width() && inner.height() < outer.height(),
                module + ": " + inner + " in " + outer);
    }

    @Test
    void namesMatchInAnyCaseAndNoOtherwise() {
        assertEquals("16x1 split", Catalogue.module("16X1 Split").orElseThrow().name());
        assertTrue(Catalogue.module("16x3").isEmpty());
        assertTrue(Catalogue.chip("any").isEmpty());
    }

    @Test
    void theYwRobotWiringComesFirstAndNoWiringUsesABitTwice() {
        assertEquals(
                new BackpackWiring("ywrobot", 0, 1, 2, List.of(4, 5, 6, 7), 3, true),
                Catalogue.wirings().get(0));
        for (BackpackWiring wiring : Catalogue.wirings()) {
            List<Integer> bits = new ArrayList<>(wiring.data());
            bits.addAll(List.of(wiring.rs(), wiring.rw(), wiring.e(), wiring.backlight()));
            assertEquals(8, bits.stream().distinct().count(), wiring.name());
        }
    }

    @Test
    void aSpecIsAValue() {
        DisplaySpec spec = spec("16x1");
        assertNotEquals(spec, spec.withCellHeight(11));
        assertEquals(spec, spec.withCellHeight(11).withCellHeight(8));
        assertEquals(spec.hashCode(), spec.withOscillatorHertz(190_000).hashCode());
        assertThrows(IllegalArgumentException.class, () -> spec.withCellHeight(10));
    }
}
