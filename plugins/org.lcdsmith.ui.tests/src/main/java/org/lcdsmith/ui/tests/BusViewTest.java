package org.lcdsmith.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BusViewTest extends WorkbenchFixture {
    /** Hitachi's 8-bit start-up, Clear Display, and a character 100 microseconds into its 1.5 milliseconds. */
    private static final String HASTY = """
            $timescale 1us $end
            $var wire 1 r RS $end $var wire 1 e E $end $var wire 8 d DATA [7:0] $end
            $enddefinitions $end
            #0 0r 0e b00110000 d
            #50000 1e #50002 0e #56000 1e #56002 0e #57000 1e #57002 0e
            #58000 b00111000 d #58002 1e #58004 0e
            #60000 b00000001 d #60002 1e #60004 0e
            #60100 1r b01000001 d #60102 1e #60104 0e
            #70000
            """;

    private Composite view;
    private Table table;

    @BeforeEach
    void openView() throws CoreException {
        open(DESIGN);
        view = Ui.view("bus");
        table = Ui.first(view, Table.class);
        Ui.until("the transfers", () -> table.getItemCount() > 0);
    }

    @AfterEach
    void closeView() {
        Ui.page().hideView(Ui.page().findView("org.lcdsmith.ui.bus"));
    }

    @Test
    void steppingShowsTheGlassTheMemoryAndTheWaveform() {
        assertTrue(
                table.getItem(0).getText(3).startsWith("Function set"),
                table.getItem(0).getText(3));
        table.setSelection(IntStream.range(0, table.getItemCount())
                .filter(row -> table.getItem(row).getText(2).equals("0x65"))
                .findFirst()
                .orElseThrow());
        table.notifyListeners(SWT.Selection, new Event());

        assertTrue(Ui.words(view).contains("00: 48 65 20"), () -> Ui.words(view));
        Ui.untilEquals("He", () -> new SeenGlass(Ui.canvases(view).get(0), "green").row(0));
        Ui.until(
                "the control lines",
                () -> Ui.extent(Ui.canvases(view).get(1), Ui.themeColour("selection")).width > 100);
    }

    @Test
    void aRecordingsBrokenRuleIsMarked(@TempDir Path folder) throws IOException {
        Ui.chooseFile(Files.writeString(folder.resolve("hasty.vcd"), HASTY));
        Ui.tool("Open a Recording");
        Ui.untilEquals(6, table::getItemCount);
        assertEquals(5, table.getSelectionIndex());
        assertTrue(
                table.getItem(5).getText(3).contains("[write-while-busy]"),
                table.getItem(5).getText(3));

        Ui.tool("Back to the Design");
        assertTrue(table.getItemCount() > 6);
    }

    @Test
    void asksForTheSignalsThatItCannotTellByName(@TempDir Path folder) throws IOException {
        Ui.chooseFile(Files.writeString(
                folder.resolve("wires.vcd"), HASTY.replace(" RS ", " brown ").replace(" E ", " red ")));
        Ui.withDialog(() -> Ui.tool("Open a Recording"), dialog -> {
            assertTrue(Ui.words(dialog).contains("Signals found: brown, red"), () -> Ui.words(dialog));
            Ui.first(dialog, Text.class).setText("brown");
            assertFalse(dialog.getDefaultButton().isEnabled());
            Ui.first(dialog, Text.class).setText("rs=brown, e = red");
            Ui.press(dialog, "OK");
        });
        Ui.untilEquals(6, table::getItemCount);
    }

    @Test
    void aRecordingThatIsGivenUpIsNotShownLater(@TempDir Path folder) throws IOException, InterruptedException {
        Ui.chooseFile(Files.writeString(folder.resolve("hasty.vcd"), HASTY));
        Runnable back = Ui.toolFor("Back to the Design");
        Ui.tool("Open a Recording");
        for (Job job : Job.getJobManager().find(null)) {
            if (job.getName().equals("Reading hasty.vcd")) {
                job.join();
            }
        }
        back.run();
        Ui.settle();
        assertTrue(table.getItemCount() > 6);
    }

    @Test
    void aFileThatIsNoRecordingIsRefusedInWords(@TempDir Path folder) throws IOException {
        Ui.chooseFile(Files.writeString(folder.resolve("notes.vcd"), "Hello"));
        Ui.withDialog(() -> Ui.tool("Open a Recording"), dialog -> {
            assertTrue(Ui.words(dialog).contains("notes.vcd: "), () -> Ui.words(dialog));
            Ui.press(dialog, "OK");
        });
    }
}
