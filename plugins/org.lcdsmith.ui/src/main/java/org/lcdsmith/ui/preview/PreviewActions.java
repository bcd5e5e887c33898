package org.lcdsmith.ui.preview;

import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuListener;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.swt.SWT;
import org.eclipse.ui.IActionBars;
import org.lcdsmith.hardware.Catalogue;
import org.lcdsmith.hardware.Panel;
import org.lcdsmith.ui.Icon;
import org.lcdsmith.ui.live.LiveDesign;
import org.lcdsmith.ui.widgets.Actions;

/** The preview's tool bar and menu. None of them changes the design. */
final class PreviewActions {
    private static final double ZOOM_STEP = 1.3;
    private static final double LEAST_ZOOM = 0.25;
    private static final double MOST_ZOOM = 5;

    private final GlassCanvas canvas;
    private final Supplier<Optional<LiveDesign>> design;

    PreviewActions(GlassCanvas canvas, Supplier<Optional<LiveDesign>> design) {
        this.canvas = canvas;
        this.design = design;
        canvas.addOverlay(new GridOverlay(canvas));
        canvas.control().addListener(SWT.MouseWheel, event -> {
            if ((event.stateMask & SWT.MOD1) != 0 && event.count != 0) {
                event.doit = false;
                zoomBy(event.count > 0 ? ZOOM_STEP : 1 / ZOOM_STEP);
            }
        });
    }

    void contributeTo(IActionBars bars) {
        IToolBarManager tools = bars.getToolBarManager();
        tools.add(Actions.push("Zoom Out", Icon.ZOOM_OUT, () -> zoomBy(1 / ZOOM_STEP)));
        tools.add(Actions.push(
                "Zoom to Fit", Icon.ZOOM_FIT, () -> zoomBy(1 / canvas.options().zoom())));
        tools.add(Actions.push("Zoom In", Icon.ZOOM_IN, () -> zoomBy(ZOOM_STEP)));
        tools.add(Actions.toggle(
                "Show Grid", Icon.GRID, on -> canvas.setOptions(canvas.options().withGrid(on))));
        tools.add(Actions.toggle(
                "Show All Screens",
                Icon.ALL_SCREENS,
                on -> canvas.setOptions(canvas.options().withAllScreens(on))));
        tools.add(Actions.push(
                "Export as PNG or SVG\u2026",
                Icon.EXPORT,
                () -> design.get().ifPresent(shown -> PictureExport.ask(canvas, shown))));
        bars.getMenuManager().add(submenu("&Screen", this::fillScreens));
        bars.getMenuManager().add(submenu("&Panel Colour", this::fillPanels));
    }

    private static MenuManager submenu(String label, IMenuListener fill) {
        MenuManager menu = new MenuManager(label);
        menu.setRemoveAllWhenShown(true);
        menu.addMenuListener(fill);
        // The workbench leaves an empty menu out.
        menu.add(Actions.push(label, () -> {}));
        return menu;
    }

    private void zoomBy(double factor) {
        canvas.setOptions(canvas.options()
                .withZoom(Math.max(
                        LEAST_ZOOM, Math.min(MOST_ZOOM, canvas.options().zoom() * factor))));
    }

    private void fillScreens(IMenuManager menu) {
        design.get()
                .map(LiveDesign::bench)
                .ifPresent(bench -> bench.screens()
                        .forEach(screen -> menu.add(Actions.radio(
                                screen, bench.screen().equals(Optional.of(screen)), () -> bench.show(screen)))));
    }

    private void fillPanels(IMenuManager menu) {
        menu.add(panelChoice("As in the Design", Optional.empty()));
        Catalogue.panels().forEach(panel -> menu.add(panelChoice(panel.name(), Optional.of(panel))));
    }

    private Action panelChoice(String label, Optional<Panel> panel) {
        return Actions.radio(
                label,
                canvas.options().panel().equals(panel),
                () -> canvas.setOptions(canvas.options().withPanel(panel)));
    }
}
