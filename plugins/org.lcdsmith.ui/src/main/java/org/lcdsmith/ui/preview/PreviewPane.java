package org.lcdsmith.ui.preview;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.lcdsmith.compiler.program.Program;
import org.lcdsmith.dsl.analysis.Analysis;
import org.lcdsmith.dsl.syntax.Problem;
import org.lcdsmith.ide.caret.Caret;
import org.lcdsmith.ide.slots.SlotUsage;
import org.lcdsmith.ide.source.Span;
import org.lcdsmith.ui.Failures;
import org.lcdsmith.ui.live.Bench;
import org.lcdsmith.ui.live.DesignPane;

/** The glass, under a line that says what it shows. */
final class PreviewPane extends DesignPane {
    private final CLabel status;
    private final GlassCanvas canvas;
    private final GlassSelection selection;
    private List<Problem> errors = List.of();

    PreviewPane(Composite parent, IActionBars bars) {
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
        status = new CLabel(parent, SWT.NONE);
        status.setMargins(8, 4, 8, 4);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(status);
        canvas = new GlassCanvas(parent, this::bench);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas.control());
        status.addListener(SWT.MouseUp, event -> revealFirstError());
        new PreviewActions(canvas, this::design).contributeTo(bars);
        selection = new GlassSelection(canvas.control());
        canvas.addOverlay(new SelectionOverlay(selection, this::bench));
        GlassEditing editing = new GlassEditing(this::design);
        new GlassMouse(canvas, selection, editing).install();
        new GlassKeys(selection, editing).install(canvas.control());

        benchChanged();
    }

    @Override
    protected void setFocus() {
        canvas.control().setFocus();
    }

    @Override
    protected void designChanged() {
        selection.reset();
        errors = List.of();
    }

    @Override
    public void analysed(Analysis analysis) {
        errors = analysis.problems().stream().filter(Problem::isError).toList();
        describe();
    }

    @Override
    public void caretMoved(Analysis analysis, Caret caret) {
        design().ifPresent(design -> {
            if (design.viewer().getTextWidget().isFocusControl()) {
                selection.setCell(Optional.empty());
            }
            selection.follow(analysis, design.caret());
        });
    }

    @Override
    public void benchChanged() {
        describe();
        canvas.refresh();
    }

    private void describe() {
        String text = bench().map(this::description).orElse("Open a design (.lcd) to see it here.");
        if (!text.equals(status.getText())) {
            status.setImage(
                    errors.isEmpty()
                            ? null
                            : PlatformUI.getWorkbench().getSharedImages().getImage(ISharedImages.IMG_OBJS_ERROR_TSK));
            status.setText(text);
            status.setToolTipText(
                    errors.isEmpty()
                            ? null
                            : LegacyActionTools.escapeMnemonics(Failures.sentence(
                                    errors.get(0).message(), errors.get(0).help())));
        }
    }

    private String description(Bench bench) {
        if (!errors.isEmpty()) {
            String state =
                    bench.screen().isEmpty() ? "No picture yet" : bench.isOutOfDate() ? "Out of date" : "Does not fit";
            return state + ": "
                    + LegacyActionTools.escapeMnemonics(errors.get(0).message());
        }
        if (bench.program().isEmpty()) {
            return "Reading the design\u2026";
        }
        Program program = bench.program().get();
        return bench.screen()
                .map(screen ->
                        screen + "  \u00B7  " + program.display().geometry().name() + "  \u00B7  "
                                + SlotUsage.of(program, screen).summary() + " glyph slots")
                .orElse("The design has no screen yet. Add one: screen home { row 0: \"Hello\" }");
    }

    private void revealFirstError() {
        design().ifPresent(design -> design.whenCurrent(analysis -> errors.stream()
                .findFirst()
                .ifPresent(error -> design.edits().select(new Span(error.offset(), error.length())))));
    }
}
