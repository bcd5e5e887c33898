package org.lcdsmith.picture;

import java.util.ArrayList;
import java.util.List;
import org.lcdsmith.hardware.DisplaySpec;
import org.lcdsmith.hardware.Panel;

/** Paints the circuit board. Its holes and pads are where most modules have them, not where a drawing says. */
final class BoardPainter {
    private static final int LCD_BOARD = 0x14703F;
    private static final int OLED_BOARD = 0x17396B;
    private static final int GOLD = 0xD9B65C;

    private static final double PIN_PITCH_MM = 2.54;
    private static final double MOUNT_INSET_MM = 2.1;
    private static final double MOUNT_RING_MM = 3.0;
    private static final double MOUNT_HOLE_MM = 1.9;
    private static final double FIRST_PIN_MM = 6.0;

    /** Plated copper around a hole. */
    private record Pad(Shape copper, Shape hole) {}

    private BoardPainter() {}

    static void paint(Canvas canvas, DisplaySpec spec, Bounds board, double mm) {
        List<Pad> pads = new ArrayList<>();
        addMounts(pads, board, mm);
        addPins(pads, board, mm, spec.pins().size());
        int colour = spec.panel().light() == Panel.Light.EMISSIVE ? OLED_BOARD : LCD_BOARD;
        canvas.fill(
                Shape.rounded(board, 0.9 * mm),
                Colours.lighter(colour, 0.04),
                Colours.darker(colour, 0.18),
                pads.stream().map(Pad::hole).toList());
        for (Pad pad : pads) {
            canvas.fill(pad.copper(), Colours.lighter(GOLD, 0.25), Colours.darker(GOLD, 0.12), List.of(pad.hole()));
        }
    }

    private static void addMounts(List<Pad> pads, Bounds board, double mm) {
        double inset = MOUNT_INSET_MM * mm;
        for (double x : new double[] {inset, board.width() - inset}) {
            for (double y : new double[] {inset, board.height() - inset}) {
                pads.add(new Pad(Shape.circle(x, y, MOUNT_RING_MM * mm), Shape.circle(x, y, MOUNT_HOLE_MM * mm)));
            }
        }
    }

    private static void addPins(List<Pad> pads, Bounds board, double mm, int pins) {
        double first = FIRST_PIN_MM * mm;
        double pitch = Math.min(PIN_PITCH_MM * mm, (board.width() - 2 * first) / (pins - 1));
        double width = 0.68 * pitch;
        double y = 1.9 * mm;
        for (int pin = 0; pin < pins; pin++) {
            double x = first + pin * pitch;
            // Pin 1 has the square pad.
            double radius = pin == 0 ? 0.1 * width : width / 2;
            pads.add(new Pad(Shape.around(x, y, width, 2.4 * mm, radius), Shape.circle(x, y, 0.55 * width)));
        }
    }
}
