package org.lcdsmith.compiler.screen;

import org.lcdsmith.compiler.program.Shape;

/** What takes a slot on a screen. The same tenant on another screen is given the same slot where it can be. */
sealed interface Tenant {
    /** A shape that stays loaded as long as the screen shows. */
    record Resident(Shape shape) implements Tenant {}

    /** One of the slots that a field's alternatives take turns in. */
    record Shared(String field, int lane) implements Tenant {}
}
