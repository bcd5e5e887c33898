package org.lcdsmith.picture;

import java.util.ArrayList;
import java.util.List;
import org.lcdsmith.emulator.Frame;
import org.lcdsmith.hardware.Dimensions;
import org.lcdsmith.hardware.DisplaySpec;
import org.lcdsmith.hardware.Panel;

/** Paints a module on any canvas. Dots get exactly the panel's colours; all shading lies around them. */
final class ModulePainter {
    private static final int BEZEL_RIM = 0x4A4E55;
    private static final int BEZEL_TOP = 0x2A2C31;
    private static final int BEZEL_BOTTOM = 0x16171A;

    /** A gap is never fainter than this share of the glass's colour, however thin it really is. */
    private static final double FAINTEST_GAP = 0.38;

    /** The share of a dot's light that an OLED spills into the gaps. */
    private static final double GLOW = 0.24;

    private final Canvas canvas;
    private final DisplaySpec spec;
    private final Panel panel;
    private final Layout layout;

    ModulePainter(Canvas canvas, DisplaySpec spec, Layout layout) {
        this.canvas = canvas;
        this.spec = spec;
        this.panel = spec.panel();
        this.layout = layout;
    }

    static boolean isLit(Frame frame, int row, int column, int x, int line) {
        return (frame.dots(row, column, line) >> (Layout.CELL_WIDTH - 1 - x) & 1) != 0;
    }

    /** Paints what no frame changes. */
    void paintBody() {
        layout.board().ifPresent(board -> BoardPainter.paint(canvas, spec, board, layout.scale()));
        double mm = layout.scale();
        int rim = layout.pixels(0.15);
        canvas.fill(Shape.rounded(layout.bezel(), 0.8 * mm), BEZEL_RIM, Colours.darker(BEZEL_BOTTOM, 0.5));
        canvas.fill(Shape.rounded(layout.bezel().grown(-rim, -rim), 0.65 * mm), BEZEL_TOP, BEZEL_BOTTOM);

        Bounds glass = layout.glass();
        int background = panel.background();
        canvas.fill(Shape.rounded(glass.grown(rim, rim), 0.65 * mm), 0x08090A, BEZEL_RIM);
        canvas.fill(Shape.rounded(glass, 0.5 * mm), Colours.darker(background, 0.45), Colours.darker(background, 0.15));
        // The bezel shades the edge of the glass, most of all at the top.
        Shape clear = new Shape(
                glass.x() + 0.15 * mm,
                glass.y() + 0.35 * mm,
                glass.width() - 0.3 * mm,
                glass.height() - 0.45 * mm,
                0.4 * mm);
        int top = panel.light() == Panel.Light.BACKLIT ? Colours.brighter(background, 1.05) : background;
        canvas.fill(clear, top, background);
    }

    void paintDots(Frame frame) {
        List<Bounds> lit = new ArrayList<>();
        List<Bounds> unlit = new ArrayList<>();
        List<Bounds> litWithGaps = new ArrayList<>();
        List<Bounds> cells = new ArrayList<>();
        for (int row = 0; row < frame.rows(); row++) {
            for (int column = 0; column < frame.columns(); column++) {
                Bounds cell = layout.cellBounds(row, column);
                cells.add(cell);
                for (int i = 0; i < frame.cellHeight() * Layout.CELL_WIDTH; i++) {
                    int x = i % Layout.CELL_WIDTH;
                    int line = i / Layout.CELL_WIDTH;
                    Bounds dot = layout.dotBounds(row, column, x, line);
                    if (isLit(frame, row, column, x, line)) {
                        lit.add(dot);
                        litWithGaps.add(new Bounds(
                                        dot.x(),
                                        dot.y(),
                                        layout.across().pitch(),
                                        layout.down().pitch())
                                .within(cell));
                    } else {
                        unlit.add(dot);
                    }
                }
            }
        }
        double spill = spill();
        if (spill > 0) {
            canvas.fillAll(cells, Colours.mix(panel.background(), panel.unlit(), spill));
        }
        boolean glows = panel.light() == Panel.Light.EMISSIVE && layout.across().gap() > 0;
        if (glows) {
            paintGlow(lit);
        }
        if (spill > (glows ? GLOW : 0)) {
            canvas.fillAll(litWithGaps, Colours.mix(panel.background(), panel.lit(), spill));
        }
        canvas.fillAll(unlit, panel.unlit());
        canvas.fillAll(lit, panel.lit());
    }

    private void paintGlow(List<Bounds> lit) {
        int reach = layout.across().gap();
        canvas.fillAll(
                lit.stream().map(dot -> dot.grown(reach, reach)).toList(),
                Colours.mix(panel.background(), panel.lit(), GLOW));
    }

    /** The share of a gap that belongs to the dot, where the true gap is thinner than the pixel that it gets. */
    private double spill() {
        Dimensions sizes = spec.dimensions();
        double trueGap = (sizes.dotPitch().width() - sizes.dot().width()) * layout.scale();
        return 1 - Math.max(FAINTEST_GAP, Math.min(1, trueGap));
    }
}
