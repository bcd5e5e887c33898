package org.lcdsmith.ui.preview;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.lcdsmith.hardware.DisplaySpec;
import org.lcdsmith.hardware.Panel;
import org.lcdsmith.ui.widgets.Density;
import org.lcdsmith.ui.widgets.ModulePicture;

/** Where the pictures of some screens lie in the canvas, one above the other. In points, scrolling included. */
final class Sheet {
    private static final int MARGIN = 10;
    /** Room for a caption, or for the numbers of the rows and columns. */
    private static final int LABEL = 20;

    /** What the user has chosen to see. */
    record Options(double zoom, boolean grid, boolean allScreens, Optional<Panel> panel) {
        static final Options DEFAULT = new Options(1, false, false, Optional.empty());

        Options withZoom(double next) {
            return new Options(next, grid, allScreens, panel);
        }

        Options withGrid(boolean next) {
            return new Options(zoom, next, allScreens, panel);
        }

        Options withAllScreens(boolean next) {
            return new Options(zoom, grid, next, panel);
        }

        Options withPanel(Optional<Panel> next) {
            return new Options(zoom, grid, allScreens, next);
        }

        DisplaySpec appliedTo(DisplaySpec spec) {
            return panel.map(spec::withPanel).orElse(spec);
        }
    }

    private final ModulePicture picture;
    private final List<String> screens;
    private final Point viewport;
    private final int left;
    private final int top;

    Sheet(DisplaySpec spec, List<String> screens, Options options, Density density, Point viewport) {
        this.screens = screens;
        this.viewport = viewport;
        left = MARGIN + (options.grid() ? LABEL : 0);
        top = left + (options.allScreens() ? LABEL : 0);
        // With several screens, at least two are in sight.
        int height = viewport.y / Math.min(2, screens.size()) - top - MARGIN;
        picture = new ModulePicture(
                options.appliedTo(spec), density, (int) ((viewport.x - left - MARGIN) * options.zoom()), (int)
                        (height * options.zoom()));
    }

    ModulePicture picture() {
        return picture;
    }

    List<String> screens() {
        return screens;
    }

    Point size() {
        return new Point(left + picture.size().x + MARGIN, screens.size() * pitch() + MARGIN);
    }

    /** The picture of one screen. The sheet is centred where the canvas is larger. */
    Rectangle bounds(String screen, Point scroll) {
        Point size = size();
        return new Rectangle(
                Math.max(0, viewport.x - size.x) / 2 + left - scroll.x,
                Math.max(0, viewport.y - size.y) / 2 + top + screens.indexOf(screen) * pitch() - scroll.y,
                picture.size().x,
                picture.size().y);
    }

    /** The space above each picture, for its caption and numbers. */
    int headroom() {
        return top - MARGIN;
    }

    List<String> visible(Point scroll) {
        int first = Math.min(screens.size(), scroll.y / pitch());
        return screens.subList(first, Math.min(screens.size(), (scroll.y + viewport.y) / pitch() + 1));
    }

    private int pitch() {
        return top + picture.size().y;
    }
}
