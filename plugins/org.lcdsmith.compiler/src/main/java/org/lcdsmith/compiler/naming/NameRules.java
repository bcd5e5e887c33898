package org.lcdsmith.compiler.naming;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lcdsmith.compiler.diagnostic.Code;
import org.lcdsmith.compiler.diagnostic.Diagnostics;
import org.lcdsmith.compiler.diagnostic.Place;
import org.lcdsmith.compiler.diagnostic.Words;
import org.lcdsmith.model.Choice;
import org.lcdsmith.model.ChoiceField;
import org.lcdsmith.model.Declaration;
import org.lcdsmith.model.Design;
import org.lcdsmith.model.Glyph;
import org.lcdsmith.model.LcdPackage.Literals;
import org.lcdsmith.model.Placeable;
import org.lcdsmith.model.RangeField;
import org.lcdsmith.model.Screen;

/** Finds names that are declared twice, or that become the same in C or Java. */
public final class NameRules {
    private final String design;
    private final Diagnostics diagnostics;
    private final Map<String, String> owners = new HashMap<>();

    private NameRules(String design, Diagnostics diagnostics) {
        this.design = design;
        this.diagnostics = diagnostics;
    }

    public static void check(Design design, Diagnostics diagnostics) {
        NameRules rules = new NameRules(design.getName(), diagnostics);
        for (Declaration declaration : design.getDeclarations()) {
            if (declaration instanceof Screen screen) {
                rules.screen(screen);
            } else if (declaration instanceof Placeable placeable && placeable.getName() != null) {
                rules.placeable(placeable);
            }
        }
    }

    private void screen(Screen screen) {
        String name = screen.getName();
        Place place = Place.of(screen, Literals.SCREEN__NAME);
        if (declare("screens", "screen", name, place)) {
            generate(
                    "screen",
                    name,
                    place,
                    "",
                    List.of(CNames.showFunction(design, name)),
                    List.of(JavaNames.showMethod(name)));
        }
    }

    private void placeable(Placeable placeable) {
        String name = placeable.getName();
        Place place = Place.of(placeable, Literals.PLACEABLE__NAME);
        if (!declare("items", placeable instanceof Glyph ? "glyph" : "field", name, place)
                || placeable instanceof Glyph) {
            return;
        }
        List<String> inC = new ArrayList<>(List.of(CNames.setter(design, name)));
        List<String> inJava = new ArrayList<>(List.of(JavaNames.setter(name)));
        if (placeable instanceof RangeField) {
            inC.add(CNames.floatSetter(design, name));
        } else if (placeable instanceof ChoiceField) {
            inC.add(CNames.choiceType(design, name));
            inJava.add(JavaNames.choiceType(design, name));
        }
        if (generate("field", name, place, "", inC, inJava) && placeable instanceof ChoiceField field) {
            field.getChoices().forEach(choice -> choice(field, choice));
        }
    }

    private void choice(ChoiceField field, Choice choice) {
        String name = choice.getName();
        Place place = Place.of(choice, Literals.CHOICE__NAME);
        if (declare("choices of " + field.getName(), "choice", name, place)) {
            generate(
                    "choice",
                    name,
                    place,
                    field.getName(),
                    List.of(CNames.constant(design, field.getName(), name)),
                    List.of(JavaNames.constant(name)));
        }
    }

    private boolean declare(String scope, String kind, String name, Place place) {
        String earlier = owners.putIfAbsent(scope + " " + name, kind);
        if (earlier != null) {
            diagnostics.add(
                    Code.DUPLICATE_NAME,
                    place,
                    "there is already a " + earlier + " named " + Words.quote(name),
                    "Rename or remove one of the two.");
        }
        return earlier == null;
    }

    private boolean generate(
            String kind, String name, Place place, String javaScope, List<String> inC, List<String> inJava) {
        String owner = kind + " " + Words.quote(name);
        return inC.stream().allMatch(spelling -> claim("C", "", spelling, owner, place))
                && inJava.stream().allMatch(spelling -> claim("Java", javaScope, spelling, owner, place));
    }

    private boolean claim(String language, String scope, String spelling, String owner, Place place) {
        String earlier = owners.putIfAbsent(language + " " + scope + " " + spelling, owner);
        if (earlier != null) {
            diagnostics.add(
                    Code.NAME_COLLISION,
                    place,
                    owner + " and " + earlier + " would both be " + Words.quote(spelling) + " in " + language,
                    "Rename one of the two.");
        }
        return earlier == null;
    }
}
