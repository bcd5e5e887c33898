package org.lcdsmith.ui.wizard;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.ComboViewer;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.lcdsmith.compiler.program.Program;
import org.lcdsmith.compiler.program.Target;
import org.lcdsmith.emulator.Frame;
import org.lcdsmith.hardware.Catalogue;
import org.lcdsmith.hardware.DisplayModule;
import org.lcdsmith.ide.source.Language;
import org.lcdsmith.ide.starter.NewDesign;
import org.lcdsmith.ide.values.Trials;
import org.lcdsmith.ui.widgets.ModuleCanvas;
import org.lcdsmith.ui.widgets.UiThread;

/** The module with its picture, the bus and the target. */
final class HardwarePage extends WizardPage {
    private static final List<DisplayModule> MODULES = Stream.concat(
                    Catalogue.modules().stream(), Catalogue.sizes().stream())
            .toList();

    private DisplayModule module = Catalogue.module("16x2").orElseThrow();
    private NewDesign.Bus bus = NewDesign.Bus.FOUR_BIT;
    private Target target = Target.ARDUINO;

    HardwarePage() {
        super("hardware");
        setTitle("Display");
        setDescription("Choose the module, how it is wired, and the code to generate.");
    }

    String text(String name) {
        return NewDesign.text(name, module.name(), bus, target);
    }

    @Override
    public void createControl(Composite parent) {
        Composite page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(2).applyTo(page);
        ComboViewer modules = combo(
                page,
                "&Module:",
                each -> ((DisplayModule) each).name() + " \u2013 " + ((DisplayModule) each).description());
        ComboViewer buses = combo(page, "B&us:", each -> ((NewDesign.Bus) each).label());
        ComboViewer targets = combo(page, "&Generate:", each -> NewDesign.describe((Target) each));
        ModuleCanvas picture = new ModuleCanvas(page);
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .grab(true, true)
                .hint(560, 260)
                .indent(0, 8)
                .applyTo(picture.control());

        onChoice(buses, chosen -> bus = (NewDesign.Bus) chosen);
        onChoice(targets, chosen -> target = (Target) chosen);
        onChoice(modules, chosen -> {
            module = (DisplayModule) chosen;

            simulate(picture);
        });
        offer(buses, List.of(NewDesign.Bus.values()), bus);
        offer(targets, List.of(Target.values()), target);
        offer(modules, MODULES, module);
        setControl(page);
    }

    /** The picture is the new design's own, from its firmware. */
    private void simulate(ModuleCanvas picture) {
        DisplayModule wanted = module;
        String text = text("display");
        UiThread ui = UiThread.of(picture.control());
        Job.createSystem("Drawing a module", (ICoreRunnable) monitor -> {
                    Program program = Language.analyse(text).program().orElseThrow();
                    Frame frame = Trials.start(program, program.screens().get(0).name(), Map.of())
                            .frame();
                    ui.later(() -> {
                        if (wanted == module) {
                            picture.show(program.display(), frame);
                        }
                    });
                })
                .schedule();
    }

    private static ComboViewer combo(Composite parent, String label, Function<Object, String> text) {
        new Label(parent, SWT.NONE).setText(label);
        ComboViewer combo = new ComboViewer(parent, SWT.READ_ONLY);
        combo.setContentProvider(ArrayContentProvider.getInstance());
        combo.setLabelProvider(LabelProvider.createTextProvider(text));
        GridDataFactory.fillDefaults().grab(true, false).hint(400, SWT.DEFAULT).applyTo(combo.getControl());
        return combo;
    }

    private static void onChoice(ComboViewer combo, Consumer<Object> choose) {
        combo.addSelectionChangedListener(event -> {
            if (!event.getSelection().isEmpty()) {
                choose.accept(event.getStructuredSelection().getFirstElement());
            }
        });
    }

    private static void offer(ComboViewer combo, List<?> choices, Object chosen) {
        combo.setInput(choices);
        combo.setSelection(new StructuredSelection(chosen));
    }
}
