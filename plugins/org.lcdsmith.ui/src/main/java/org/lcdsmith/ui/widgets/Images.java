package org.lcdsmith.ui.widgets;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Control;

/** The images that a control shows, each made when it is first asked for. They go when the control does. */
public final class Images<K> {
    private final Map<K, Image> images = new HashMap<>();
    private final Function<K, Image> maker;

    public Images(Control owner, Function<K, Image> maker) {
        this.maker = maker;
        owner.addDisposeListener(event -> keep(Set.of()));
    }

    public static Images<BitmapIcon> ofGlyphs(Control owner) {
        return new Images<>(owner, BitmapIcon::createImage);
    }

    public Image get(K key) {
        return images.computeIfAbsent(key, maker);
    }

    /** Disposes of all the others. */
    public void keep(Set<K> wanted) {
        images.forEach((key, image) -> {
            if (!wanted.contains(key)) {
                image.dispose();
            }
        });
        images.keySet().retainAll(wanted);
    }
}
