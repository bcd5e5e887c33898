package org.lcdsmith.compiler.program;

import java.util.List;
import java.util.Optional;
import org.lcdsmith.hardware.DisplaySpec;
import org.lcdsmith.hardware.Geometry;

/**
 * Everything that a runtime needs to draw a design.
 *
 * @param shapes every shape that is ever loaded into a slot, each once
 * @param characters what text fields show for the characters that do not stand for themselves in ASCII
 */
public record Program(
        String name,
        DisplaySpec display,
        Connection connection,
        List<StartUpStep> startUp,
        List<Shape> shapes,
        List<CharacterEntry> characters,
        List<FieldPlan> fields,
        List<ScreenPlan> screens,
        List<Output> outputs) {

    /** Slots and addresses from these on are the second controller's. */
    public static final int SECOND_CONTROLLER_SLOT = 8;

    public static final int SECOND_CONTROLLER_ADDRESS = 0x80;

    /** With 5x10 dots, a slot takes two character codes, so there are half as many. */
    public static int codesPerSlot(DisplaySpec display) {
        return display.cellHeight() > 8 ? 2 : 1;
    }

    public static int slotsPerController(DisplaySpec display) {
        return SECOND_CONTROLLER_SLOT / codesPerSlot(display);
    }

    public static int addressOf(Geometry.Run run) {
        return run.controller() * SECOND_CONTROLLER_ADDRESS + run.address();
    }

    public <T extends FieldPlan> List<T> fields(Class<T> kind) {
        return fields.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    /** The part of {@link #characters} that a field uses. */
    public List<CharacterEntry> charactersFor(FieldPlan.Text field) {
        return characters.stream()
                .filter(entry -> !field.asciiOnly() || entry.codePoint() <= 0x7F)
                .toList();
    }

    public Optional<ScreenPlan> screen(String screenName) {
        return screens.stream()
                .filter(screen -> screen.name().equals(screenName))
                .findFirst();
    }

    public Optional<FieldPlan> field(String fieldName) {
        return fields.stream().filter(field -> field.name().equals(fieldName)).findFirst();
    }
}
