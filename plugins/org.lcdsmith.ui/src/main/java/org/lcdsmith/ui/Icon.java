package org.lcdsmith.ui;

import java.util.Locale;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.graphics.Image;

/** The pictures in icons/. */
public enum Icon {
    DESIGN,
    GLYPH,
    FIELD,
    SCREEN,
    ROW,
    SETTING,
    TEMPLATE,
    FIX,
    GENERATE,
    ZOOM_IN,
    ZOOM_OUT,
    ZOOM_FIT,
    GRID,
    ALL_SCREENS,
    EXPORT,
    INVERT,
    FLIP_ACROSS,
    FLIP_DOWN,
    LEFT,
    RIGHT,
    UP,
    DOWN,
    CLEAR,
    ADD,
    CHARACTERS,
    RESET,
    OPEN;

    public ImageDescriptor descriptor() {
        String file = "icons/" + name().toLowerCase(Locale.ROOT).replace('_', '-') + ".png";
        return ResourceLocator.imageDescriptorFromBundle(Ids.BUNDLE, file).orElseThrow();
    }

    /** Shared: the caller must not dispose of it. */
    public Image image() {
        ImageRegistry registry = JFaceResources.getImageRegistry();
        String key = Ids.BUNDLE + "." + name();
        if (registry.getDescriptor(key) == null) {
            registry.put(key, descriptor());
        }
        return registry.get(key);
    }
}
