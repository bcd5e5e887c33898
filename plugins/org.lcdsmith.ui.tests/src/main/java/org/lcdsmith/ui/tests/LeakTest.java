package org.lcdsmith.ui.tests;

import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.junit.jupiter.api.Test;

class LeakTest extends WorkbenchFixture {
    private static final int WARM_UP = 3;
    private static final int ROUNDS = 100;

    @Test
    void openingAndClosingAnEditorLeavesNoResourceWidgetOrThread() throws CoreException {
        IFile file = file("demo.lcd", DESIGN);
        Ui.view("glyph");
        Display display = Display.getCurrent();
        display.setTracking(true);
        try {
            cycle(file, WARM_UP);
            Map<String, Long> before = census();
            cycle(file, ROUNDS);
            if (!growthSince(before).isEmpty()) {
                // The theme makes its italic font when a busy view's tab is first painted, which may be late, and
                // keeps it. Only a leak grows again.
                Map<String, Long> grown = census();
                cycle(file, ROUNDS);
                Ui.untilEquals(Map.of(), () -> growthSince(grown));
            }
        } finally {
            display.setTracking(false);
        }
    }

    private static void cycle(IFile file, int rounds) throws CoreException {
        for (int round = 0; round < rounds; round++) {
            Editor editor = Editor.open(file);
            Ui.untilContains("glyph slots", Preview::status);
            Preview.canvas().update();
            Ui.page().closeEditor(editor.part(), false);
            Ui.settle();
        }
    }

    private static Map<String, Long> growthSince(Map<String, Long> before) {
        Map<String, Long> growth = new TreeMap<>(census());
        growth.replaceAll((kind, count) -> count - before.getOrDefault(kind, 0L));
        growth.values().removeIf(count -> count <= 0);
        return growth;
    }

    /** Colours need no disposal, and the pool of job threads shrinks by itself. */
    private static Map<String, Long> census() {
        Stream<String> resources = Stream.concat(
                        Stream.of(Display.getCurrent().getDeviceData().objects),
                        Ui.all(Ui.shell(), Control.class).stream())
                .filter(object -> !(object instanceof Color))
                .map(object -> object.getClass().getName());
        Stream<String> threads = Thread.getAllStackTraces().keySet().stream()
                .map(thread -> "thread " + thread.getName().replaceAll("\\d+", ""))
                .filter(name -> !name.startsWith("thread Worker-"));
        return Stream.concat(resources, threads).collect(Collectors.groupingBy(kind -> kind, Collectors.counting()));
    }
}
