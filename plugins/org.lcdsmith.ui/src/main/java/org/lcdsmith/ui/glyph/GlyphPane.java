package org.lcdsmith.ui.glyph;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.lcdsmith.compiler.program.Shape;
import org.lcdsmith.dsl.analysis.Analysis;
import org.lcdsmith.ide.caret.Caret;
import org.lcdsmith.ide.glyph.Bitmap;
import org.lcdsmith.ide.glyph.Drawing;
import org.lcdsmith.ide.glyph.Drawings;
import org.lcdsmith.ui.live.DesignPane;
import org.lcdsmith.ui.live.LiveDesign;
import org.lcdsmith.ui.live.TextEdits;

/** The dots beside their tools. Each gesture reads the glyph from the text afresh, so none waits for an analysis. */
final class GlyphPane extends DesignPane implements DotCanvas.Painter {
    private final DotCanvas dots;
    private final GlyphTools tools;
    private Optional<TextEdits> stroke = Optional.empty();
    private String name = "";

    GlyphPane(Composite parent) {
        GridLayoutFactory.fillDefaults().numColumns(2).margins(6, 6).applyTo(parent);
        dots = new DotCanvas(parent, this);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(dots.control());
        tools = new GlyphTools(parent, this);
        dots.control().addListener(SWT.KeyDown, tools::key);
        show(List.of());
    }

    @Override
    protected void setFocus() {
        dots.control().setFocus();
    }

    @Override
    protected void designChanged() {
        endStroke();
        dots.resetCursor();
        show(List.of());
    }

    @Override
    public void caretMoved(Analysis analysis, Caret caret) {
        caret.glyph().map(Drawing::name).filter(other -> !other.equals(name)).ifPresent(other -> {
            name = other;
            dots.resetCursor();
        });
        show(Drawings.in(analysis.text()));
    }

    @Override
    public void benchChanged() {
        display().ifPresent(spec -> dots.setPanel(spec.panel()));
    }

    @Override
    public void beginStroke() {
        stroke = design().map(LiveDesign::edits);
        stroke.ifPresent(TextEdits::beginStep);
    }

    @Override
    public void paint(List<Point> points, boolean lit) {
        change("Paint", bitmap -> {
            Bitmap painted = bitmap;
            for (Point point : points) {
                painted = painted.with(point.x, point.y, lit);
            }
            return painted;
        });
    }

    @Override
    public void endStroke() {
        stroke.ifPresent(TextEdits::endStep);
        stroke = Optional.empty();
    }

    void change(String label, UnaryOperator<Bitmap> change) {
        design().ifPresent(design -> Drawings.named(design.text(), name).ifPresent(drawing -> {
            design.previewAt(drawing.nameSpan().offset());
            Bitmap next = change.apply(drawing.bitmap());
            if (design.edits().perform(() -> drawing.redraw(label, next))) {
                dots.show(Optional.of(next));
            }
        }));
    }

    /** Replaces the cell that was last painted in. */
    void pasteCell(Bitmap cell) {
        Point dot = dots.cursor();
        change(
                "Start from Character",
                bitmap -> bitmap.pasted(cell, dot.x - dot.x % Shape.WIDTH, dot.y - dot.y % bitmap.cellHeight()));
    }

    void choose(String glyph) {
        design().ifPresent(design -> Drawings.named(design.text(), glyph)
                .ifPresent(drawing -> design.edits().select(drawing.nameSpan())));
    }

    private void show(List<Drawing> all) {
        Optional<Drawing> drawing = all.stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .or(() -> all.stream().findFirst());
        drawing.ifPresent(shown -> name = shown.name());
        dots.show(drawing.map(Drawing::bitmap));
        tools.show(all.stream().map(Drawing::name).toList(), drawing, design().isPresent());
    }
}
