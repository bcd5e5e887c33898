package org.lcdsmith.compiler.field;

import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.lcdsmith.compiler.diagnostic.Code;
import org.lcdsmith.compiler.diagnostic.Diagnostics;
import org.lcdsmith.compiler.diagnostic.Place;
import org.lcdsmith.compiler.diagnostic.Words;
import org.lcdsmith.compiler.program.CharacterEntry;
import org.lcdsmith.compiler.program.FieldPlan;
import org.lcdsmith.compiler.text.Alphabet;
import org.lcdsmith.compiler.text.Shapes;
import org.lcdsmith.compiler.text.Typesetter;
import org.lcdsmith.hardware.DisplaySpec;
import org.lcdsmith.model.BarField;
import org.lcdsmith.model.ChoiceField;
import org.lcdsmith.model.Field;
import org.lcdsmith.model.LcdPackage.Literals;
import org.lcdsmith.model.NumberField;
import org.lcdsmith.model.ReferenceItem;
import org.lcdsmith.model.TextField;

/** The fields of a design, planned, and which of them are used. */
public final class Fields {
    /** Many more would not fit the constructor of a Java class. */
    private static final int MOST_FIELDS = 500;

    /** @param index among the fields of the program */
    public record Planned(int index, FieldPlan plan, Palette palette) {}

    private final Map<Field, Planned> planned = new LinkedHashMap<>();
    private final Map<FieldPlan, Planned> byPlan = new IdentityHashMap<>();
    private final Set<Field> unused = new LinkedHashSet<>();
    private final TextFields texts;
    private final Diagnostics diagnostics;

    public Fields(
            List<Field> fields,
            DisplaySpec display,
            Shapes shapes,
            Alphabet alphabet,
            Typesetter typesetter,
            Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
        texts = new TextFields(alphabet, diagnostics);
        RangeFields ranges = new RangeFields(display, shapes, diagnostics);
        ChoiceFields choices = new ChoiceFields(typesetter, diagnostics);
        if (fields.size() > MOST_FIELDS) {
            diagnostics.add(
                    Code.TOO_LARGE,
                    Place.of(fields.get(MOST_FIELDS), Literals.PLACEABLE__NAME),
                    "the design has more than " + MOST_FIELDS + " fields",
                    "Let screens share fields, or split the design.");
            return;
        }
        for (Field field : fields) {
            Palette palette = new Palette();
            Optional<FieldPlan> plan;
            if (field instanceof NumberField number) {
                plan = ranges.number(number, palette);
            } else if (field instanceof BarField bar) {
                plan = ranges.bar(bar, palette);
            } else if (field instanceof TextField text) {
                plan = texts.text(text, palette);
            } else {
                plan = choices.choice((ChoiceField) field, palette);
            }
            if (plan.isPresent()) {
                Planned entry = new Planned(planned.size(), plan.get(), palette);
                planned.put(field, entry);
                byPlan.put(plan.get(), entry);
                unused.add(field);
            }
        }
    }

    /** Empty if the field has an error that leaves its size unknown. */
    public Optional<FieldPlan> use(ReferenceItem item) {
        unused.remove(item.getTarget());
        Planned entry = planned.get(item.getTarget());
        return entry == null ? Optional.empty() : Optional.of(entry.plan());
    }

    public Planned of(FieldPlan plan) {
        return Objects.requireNonNull(byPlan.get(plan));
    }

    public List<FieldPlan> plans() {
        return planned.values().stream().map(Planned::plan).toList();
    }

    public List<CharacterEntry> characters() {
        return texts.table();
    }

    public void reportUnused() {
        for (Field field : unused) {
            diagnostics.add(
                    Code.UNUSED_FIELD,
                    Place.of(field, Literals.PLACEABLE__NAME),
                    "field " + Words.quote(field.getName()) + " is on no screen",
                    "Put it on a screen, or remove it.");
        }
    }
}
