package org.lcdsmith.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;

/** Drives widgets as a user's events do. The tests run on the UI thread, so waiting means running its event loop. */
final class Ui {
    private static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(Long.getLong("lcdsmith.patienceSeconds", 30));
    private static final int POLL_MILLIS = 10;

    private Ui() {}

    static IWorkbenchWindow window() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0];
    }

    static IWorkbenchPage page() {
        return window().getActivePage();
    }

    static Shell shell() {
        return window().getShell();
    }

    static void settle() {
        boolean busy = true;
        while (busy) {
            busy = Display.getCurrent().readAndDispatch();
        }
    }

    static void until(String what, BooleanSupplier condition) {
        assertTrue(holdsSoon(condition), "Waited in vain for " + what);
    }

    static <T> void untilEquals(T expected, Supplier<T> actual) {
        if (!holdsSoon(() -> expected.equals(actual.get()))) {
            assertEquals(expected, actual.get());
        }
    }

    static void untilContains(String part, Supplier<?> whole) {
        assertTrue(holdsSoon(() -> whole.get().toString().contains(part)), () -> "No " + part + " in " + whole.get());
    }

    static void awaitBuild() {
        until(
                "the builder",
                () -> Stream.of(Job.getJobManager().find(null))
                        .noneMatch(job -> job.belongsTo(ResourcesPlugin.FAMILY_AUTO_BUILD)
                                || job.getState() != Job.SLEEPING && job.getRule() instanceof IResource));
    }

    /** Shows and activates one of LCDsmith's views, and returns the parent of its widgets. */
    static Composite view(String name) {
        return content(showView("org.lcdsmith.ui." + name));
    }

    static IViewPart showView(String id) {
        try {
            IViewPart view = page().showView(id);
            settle();
            return view;
        } catch (PartInitException e) {
            throw new AssertionError(e);
        }
    }

    static Composite content(IWorkbenchPart part) {
        return part.getSite().getService(Composite.class);
    }

    static <T> List<T> all(Control root, Class<T> type) {
        List<T> found = new ArrayList<>();
        if (type.isInstance(root)) {
            found.add(type.cast(root));
        }
        if (root instanceof Composite composite) {
            Stream.of(composite.getChildren()).forEach(child -> found.addAll(all(child, type)));
        }
        return found;
    }

    static <T> T first(Control root, Class<T> type) {
        return all(root, type).get(0);
    }

    /** The plain canvases, without the labels and texts that are canvases too. */
    static List<Canvas> canvases(Control root) {
        return all(root, Canvas.class).stream()
                .filter(canvas -> canvas.getClass() == Canvas.class)
                .toList();
    }

    /** All the text of the labels and text boxes in sight. */
    static String words(Control root) {
        StringJoiner words = new StringJoiner("\n");
        for (Control control : all(root, Control.class)) {
            if (control instanceof Label label) {
                words.add(label.getText());
            } else if (control instanceof CLabel label) {
                words.add(label.getText());
            } else if (control instanceof StyledText text) {
                words.add(text.getText());
            } else if (control instanceof Text text) {
                words.add(text.getText());
            }
        }
        return words.toString();
    }

    static void command(String id) {
        try {
            window().getService(IHandlerService.class).executeCommand(id, null);
        } catch (CommandException e) {
            throw new AssertionError(e);
        }
    }

    /** Presses the tool with this tool tip, wherever in the window it is. */
    static void tool(String tip) {
        toolFor(tip).run();
    }

    /** Finds the tool now, for a press that lets no other event in before it. */
    static Runnable toolFor(String tip) {
        settle();
        ToolItem item = all(shell(), ToolBar.class).stream()
                .flatMap(bar -> Stream.of(bar.getItems()))
                .filter(each -> String.valueOf(each.getToolTipText()).startsWith(tip))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No tool " + tip));
        assertTrue(item.isEnabled(), tip + " is enabled");
        return () -> {
            item.setSelection(!item.getSelection());
            item.notifyListeners(SWT.Selection, new Event());
        };
    }

    /** Chooses an entry by the labels of the submenus that lead to it. */
    static void choose(Menu menu, String... path) {
        menu.notifyListeners(SWT.Show, new Event());
        MenuItem item = Stream.of(menu.getItems())
                .filter(each -> each.getText().replace("&", "").startsWith(path[0]))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No " + path[0] + " in " + List.of(menu.getItems())));
        if (path.length > 1) {
            choose(item.getMenu(), Arrays.copyOfRange(path, 1, path.length));
        } else {
            item.setSelection(true);
            item.notifyListeners(SWT.Selection, new Event());
        }
    }

    static void press(Control root, String label) {
        Button button = all(root, Button.class).stream()
                .filter(each -> each.getText().replace("&", "").startsWith(label))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No button " + label));
        assertTrue(button.isEnabled(), label + " is enabled");
        button.setSelection(!button.getSelection());
        button.notifyListeners(SWT.Selection, new Event());
    }

    static void type(Control control, String text) {
        text.chars().forEach(character -> key(control, Character.toLowerCase(character), (char) character, SWT.NONE));
    }

    static void key(Control control, int keyCode, char character, int modifiers) {
        Event event = new Event();
        event.keyCode = keyCode;
        event.character = character;
        event.stateMask = modifiers;
        control.notifyListeners(SWT.KeyDown, event);
    }

    static void key(Control control, int keyCode) {
        key(control, keyCode, keyCode < SWT.KEYCODE_BIT ? (char) keyCode : 0, SWT.NONE);
    }

    /** Presses the left button at the first point and releases it at the last. */
    static void drag(Control control, Point... points) {
        mouse(control, SWT.MouseDown, points[0]);
        Stream.of(points).skip(1).forEach(point -> mouse(control, SWT.MouseMove, point));
        mouse(control, SWT.MouseUp, points[points.length - 1]);
    }

    static void mouse(Control control, int type, Point point) {
        Event event = new Event();
        event.x = point.x;
        event.y = point.y;
        event.button = type == SWT.MouseMove ? 0 : 1;
        event.count = 1;
        event.stateMask = type == SWT.MouseDown ? 0 : SWT.BUTTON1;
        control.notifyListeners(type, event);
    }

    /** Runs something that opens a dialog, and has the dialog answered. */
    static void withDialog(Runnable open, Consumer<Shell> answer) {
        Display display = Display.getCurrent();
        Set<Shell> before = Set.of(display.getShells());
        AtomicBoolean answered = new AtomicBoolean();
        AtomicReference<Throwable> failure = new AtomicReference<>();
        display.timerExec(POLL_MILLIS, new Runnable() {
            @Override
            public void run() {
                Optional<Shell> dialog = Stream.of(display.getShells())
                        .filter(shell -> !before.contains(shell)
                                && shell.isVisible()
                                && !shell.getText().isEmpty())
                        .findFirst();
                if (dialog.isEmpty()) {
                    display.timerExec(POLL_MILLIS, this);
                    return;
                }
                try {
                    answer.accept(dialog.get());
                } catch (AssertionError | RuntimeException e) {
                    failure.set(e);
                    dialog.get().close();
                }
                answered.set(true);
            }
        });
        open.run();
        until("a dialog", answered::get);
        if (failure.get() != null) {
            throw new AssertionError(failure.get());
        }
    }

    /** Answers the next file dialog. */
    static void chooseFile(Path file) {
        Display.getCurrent().setData("org.lcdsmith.ui.chosenFile", file);
    }

    /** What the screen shows of a control. */
    static ImageData pixels(Control control) {
        control.update();
        Point size = control.getSize();
        Image image = new Image(control.getDisplay(), size.x, size.y);
        GC gc = new GC(control);
        gc.copyArea(image, 0, 0);
        gc.dispose();
        ImageData data = image.getImageData();
        image.dispose();
        return data;
    }

    static int rgb(ImageData image, int x, int y) {
        RGB colour = image.palette.getRGB(image.getPixel(x, y));
        return colour.red << 16 | colour.green << 8 | colour.blue;
    }

    /** The smallest rectangle that holds every pixel of these colours; empty if there is none. */
    static Rectangle extent(Control control, Integer... colours) {
        ImageData image = pixels(control);
        Set<Integer> wanted = Set.of(colours);
        Rectangle extent = null;
        for (int index = 0; index < image.width * image.height; index++) {
            if (wanted.contains(rgb(image, index % image.width, index / image.width))) {
                Rectangle pixel = new Rectangle(index % image.width, index / image.width, 1, 1);
                extent = extent == null ? pixel : extent.union(pixel);
            }
        }
        return extent == null ? new Rectangle(0, 0, 0, 0) : extent;
    }

    static int themeColour(String name) {
        RGB colour = JFaceResources.getColorRegistry().getRGB("org.lcdsmith.ui.colour." + name);
        return colour.red << 16 | colour.green << 8 | colour.blue;
    }

    private static boolean holdsSoon(BooleanSupplier condition) {
        Display display = Display.getCurrent();
        long deadline = System.nanoTime() + PATIENCE_NANOS;
        settle();
        while (!condition.getAsBoolean()) {
            if (System.nanoTime() > deadline) {
                return false;
            }
            display.timerExec(POLL_MILLIS, () -> {});
            display.sleep();
            settle();
        }
        return true;
    }
}
