package org.lcdsmith.ui.widgets;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Control;

/** The images that a control shows. They go when it does. */
public final class Images {
    private final Map<ImageDescriptor, Image> images = new HashMap<>();

    public Images(Control owner) {
        owner.addDisposeListener(event -> keep(Set.of()));
    }

    public Image get(ImageDescriptor descriptor) {
        return images.computeIfAbsent(descriptor, ImageDescriptor::createImage);
    }

    /** Disposes of all the others. */
    public void keep(Set<? extends ImageDescriptor> wanted) {
        images.forEach((descriptor, image) -> {
            if (!wanted.contains(descriptor)) {
                image.dispose();
            }
        });
        images.keySet().retainAll(wanted);
    }
}
