package org.lcdsmith.ui.values;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Text;
import org.lcdsmith.ide.values.FieldControl;
import org.lcdsmith.ui.live.Bench;
import org.lcdsmith.ui.live.DesignPane;

/** Builds its widgets anew only when the fields change, so that one in use keeps the focus. */
final class ValuesPane extends DesignPane {
    /** More positions than a slider has pixels. A wider range is spread over them. */
    private static final int MOST_STEPS = 10_000;

    private final ScrolledComposite scroller;
    private final Composite rows;
    private Optional<List<FieldControl>> shown = Optional.empty();

    ValuesPane(Composite parent) {
        scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
        rows = new Composite(scroller, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(3)
                .margins(8, 8)
                .spacing(10, 4)
                .applyTo(rows);
        scroller.setContent(rows);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        benchChanged();
    }

    @Override
    protected void setFocus() {
        rows.setFocus();
    }

    @Override
    protected void designChanged() {
        shown = Optional.empty();
    }

    @Override
    public void benchChanged() {
        List<FieldControl> fields = bench().flatMap(bench -> bench.screen()
                        .map(screen -> FieldControl.of(bench.program().orElseThrow(), screen)))
                .orElse(List.of());
        if (shown.equals(Optional.of(fields))) {
            return;
        }
        shown = Optional.of(fields);
        Stream.of(rows.getChildren()).forEach(Control::dispose);
        if (fields.isEmpty()) {
            new Label(rows, SWT.NONE)
                    .setText(
                            design().isPresent()
                                    ? "This screen shows no field."
                                    : "Open a design to try values in it.");
        }
        fields.forEach(this::addRow);
        rows.layout();
        scroller.setMinHeight(rows.computeSize(SWT.DEFAULT, SWT.DEFAULT).y);
    }

    void reset() {
        shown = Optional.empty();
        bench().ifPresent(Bench::resetValues);
    }

    private void addRow(FieldControl field) {
        new Label(rows, SWT.NONE).setText(field.name());
        String value = bench().orElseThrow().values().getOrDefault(field.name(), field.sample());
        Consumer<String> set = next -> bench().ifPresent(bench -> bench.set(field.name(), next));
        if (field.kind() == FieldControl.Kind.SLIDER) {
            addSlider(field, value, set);
        } else if (field.kind() == FieldControl.Kind.LIST) {
            Combo list = new Combo(rows, SWT.READ_ONLY);
            list.setItems(field.options().toArray(String[]::new));
            list.select(field.options().indexOf(value));
            list.addListener(SWT.Selection, event -> set.accept(list.getText()));
            GridDataFactory.fillDefaults().span(2, 1).grab(true, false).applyTo(list);
        } else {
            GridDataFactory.fillDefaults().span(2, 1).grab(true, false).applyTo(box(value, set));
        }
    }

    /** The box also takes values beyond the bounds, to show what the firmware does with them. */
    private void addSlider(FieldControl field, String value, Consumer<String> set) {
        int steps = (int) Math.max(1, Math.min(MOST_STEPS, field.steps()));
        double stride = Math.max(1, field.steps()) / (double) steps;
        Scale slider = new Scale(rows, SWT.HORIZONTAL);
        slider.setMaximum(steps);
        slider.setPageIncrement(Math.max(1, steps / 10));
        Consumer<String> slide = next -> slider.setSelection((int) Math.round(field.stepOf(next) / stride));
        slide.accept(value);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .applyTo(slider);
        Text box = box(value, set.andThen(slide));
        GridDataFactory.swtDefaults().hint(70, SWT.DEFAULT).applyTo(box);
        slider.addListener(
                SWT.Selection, event -> box.setText(field.valueAt(Math.round(slider.getSelection() * stride))));
    }

    private Text box(String value, Consumer<String> set) {
        Text box = new Text(rows, SWT.BORDER);
        box.setText(value);
        box.addModifyListener(event -> set.accept(box.getText()));
        return box;
    }
}
