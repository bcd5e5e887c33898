package org.lcdsmith.compiler.diagnostic;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The part of the model that a diagnostic is about.
 *
 * @param feature null for the whole element
 * @param index in a feature with many values, else {@link #ANY}
 * @param character a code point to point at within a string, else {@link #ANY}
 */
public record Place(EObject element, @Nullable EStructuralFeature feature, int index, int character) {
    public static final int ANY = -1;

    public static Place of(EObject element) {
        return new Place(element, null, ANY, ANY);
    }

    public static Place of(EObject element, EStructuralFeature feature) {
        return new Place(element, feature, ANY, ANY);
    }

    public static Place of(EObject element, EStructuralFeature feature, int index) {
        return new Place(element, feature, index, ANY);
    }

    public Place atCharacter(int codePoint) {
        return new Place(element, feature, index, codePoint);
    }
}
