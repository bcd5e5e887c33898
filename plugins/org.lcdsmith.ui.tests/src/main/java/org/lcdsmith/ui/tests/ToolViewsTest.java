package org.lcdsmith.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.Test;

class ToolViewsTest extends WorkbenchFixture {
    private static final String FIELDS = """
            design demo module 16x2 panel green
            field level: number 0 to 99, sample 42
            field news: text 20, window 6, sample "News"
            field mode: choice { off: "Off" on: "On" }, sample off
            screen home { row 0: level, " ", mode row 1: news }
            """;

    @Test
    void triedValuesReachTheGlassAndNotTheFile() throws CoreException {
        Editor editor = open(FIELDS);
        Composite view = Ui.view("values");
        Scale slider = Ui.first(view, Scale.class);
        slider.setSelection(7);
        slider.notifyListeners(SWT.Selection, new Event());
        Combo list = Ui.first(view, Combo.class);
        list.select(1);
        list.notifyListeners(SWT.Selection, new Event());
        Preview.untilRow(0, " 7 On");
        Ui.first(view, Text.class).setText("100");
        Preview.untilRow(0, "## On");
        assertFalse(editor.part().isDirty());

        editor.at("\" |\"").type("=");
        Preview.untilRow(0, "## =On");
        Ui.tool("Back to the Samples");
        Preview.untilRow(0, "42 =Off");
    }

    @Test
    void aMarqueeRuns() throws CoreException {
        open(FIELDS);
        Ui.all(Ui.view("values"), Text.class).get(1).setText("abcdefghij");
        Ui.until("the far end of the text", () -> Preview.glass().row(1).contains("h"));
    }

    @Test
    void slotsTellWhatTakesEach() throws CoreException {
        Editor editor = open(DESIGN);
        Composite view = Ui.view("slots");
        Ui.untilContains("home takes 0 of 8", () -> Ui.words(view));
        editor.at("\"T|wo\"");
        Ui.untilContains("second takes 1 of 8", () -> Ui.words(view));
        assertTrue(Ui.first(view, Table.class).getItem(0).getText().contains("box"));
    }

    @Test
    void theCharacterMapFindsByNameAndInsertsOnADoubleClick() throws CoreException {
        Editor editor = open(DESIGN).at("Hello|");
        Composite view = Ui.view("characters");
        Ui.all(view, Button.class).get(1).setSelection(false);
        Ui.all(view, Button.class).get(0).setSelection(false);
        Ui.press(view, "The module's ROM");
        Ui.first(view, Text.class).setText("yen");
        Ui.mouse(Ui.canvases(view).get(0), SWT.MouseDoubleClick, new Point(15, 15));
        assertTrue(editor.text().contains("\"Hello\u00A5\""), editor::text);
    }

    @Test
    void theWizardsDesignRendersAndGenerates() {
        IWorkbenchWizard wizard = newWizard();
        wizard.init(PlatformUI.getWorkbench(), new StructuredSelection(project));
        Ui.withDialog(() -> new WizardDialog(Ui.shell(), wizard).open(), dialog -> {
            Combo modules = Ui.first(dialog, Combo.class);
            modules.select(Stream.of(modules.getItems())
                    .map(item -> item.split(" ")[0])
                    .toList()
                    .indexOf("20x4"));
            modules.notifyListeners(SWT.Selection, new Event());
            Ui.until(
                    "the module's picture",
                    () -> new SeenGlass(Ui.canvases(dialog).get(0), "green").rows() == 4);
            Ui.press(dialog, "Finish");
        });
        Preview.untilRow(0, "? Hello");
        Ui.until("the sources", project.getFile("src/display.h")::exists);
        assertEquals(List.of(), Editor.active().problems());
    }

    private static IWorkbenchWizard newWizard() {
        try {
            return PlatformUI.getWorkbench()
                    .getNewWizardRegistry()
                    .findWizard("org.lcdsmith.ui.newDesign")
                    .createWizard();
        } catch (CoreException e) {
            throw new AssertionError(e);
        }
    }
}
