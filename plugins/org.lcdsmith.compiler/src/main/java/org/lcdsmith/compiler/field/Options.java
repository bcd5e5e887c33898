package org.lcdsmith.compiler.field;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.lcdsmith.compiler.diagnostic.Code;
import org.lcdsmith.compiler.diagnostic.Diagnostics;
import org.lcdsmith.compiler.diagnostic.Place;
import org.lcdsmith.compiler.diagnostic.Words;
import org.lcdsmith.model.Field;
import org.lcdsmith.model.FieldOption;
import org.lcdsmith.model.FlagOption;
import org.lcdsmith.model.LcdPackage.Literals;
import org.lcdsmith.model.SampleOption;

/** The options of one field, by keyword. One that is repeated, or is not for this kind of field, is reported. */
final class Options {
    private final Map<String, FieldOption> byKeyword = new LinkedHashMap<>();
    private final Diagnostics diagnostics;

    Options(Field field, Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
        FieldKind kind = FieldKind.of(field);
        for (FieldOption option : field.getOptions()) {
            String keyword = option instanceof FlagOption flag
                    ? flag.getFlag().getLiteral()
                    : option.eClass().getName().replace("Option", "").toLowerCase(Locale.ROOT);
            if (!kind.options().contains(keyword)) {
                diagnostics.add(
                        Code.INVALID_OPTION,
                        Place.of(option),
                        "a " + kind.keyword() + " field has no option `" + keyword + "`",
                        "Remove it, or use " + Words.either(kind.options()) + ".");
            } else if (byKeyword.putIfAbsent(keyword, option) != null) {
                diagnostics.add(
                        Code.CONFLICTING_OPTIONS,
                        Place.of(option),
                        "`" + keyword + "` is given twice",
                        "Remove one of the two.");
            }
        }
    }

    boolean has(String keyword) {
        return byKeyword.containsKey(keyword);
    }

    <T extends FieldOption> Optional<T> find(Class<T> kind) {
        return byKeyword.values().stream()
                .filter(kind::isInstance)
                .map(kind::cast)
                .findFirst();
    }

    /** Reports the later of two options, if both are given. */
    void exclude(String one, String other, String reason) {
        if (has(one) && has(other)) {
            List<String> order = List.copyOf(byKeyword.keySet());
            reject(
                    order.indexOf(one) > order.indexOf(other) ? one : other,
                    "`" + one + "` and `" + other + "` contradict each other: " + reason,
                    "Remove one of the two.");
        }
    }

    void reject(String keyword, String message, String help) {
        diagnostics.add(
                Code.CONFLICTING_OPTIONS, Place.of(Objects.requireNonNull(byKeyword.remove(keyword))), message, help);
    }

    /** The sample's value, if it is of the kind that the field takes. */
    Optional<Object> sample(EStructuralFeature kind, String example) {
        return find(SampleOption.class).flatMap(sample -> {
            if (!sample.eIsSet(kind)) {
                rejectSample(
                        "this sample is of the wrong kind for the field",
                        "Write one such as `sample " + example + "`.");
                return Optional.empty();
            }
            return Optional.of(sample.eGet(kind));
        });
    }

    void rejectSample(String message, String help) {
        diagnostics.add(Code.INVALID_SAMPLE, samplePlace(), message, help);
    }

    Place samplePlace() {
        SampleOption sample = find(SampleOption.class).orElseThrow();
        return Place.of(
                sample,
                Stream.of(Literals.SAMPLE_OPTION__NUMBER, Literals.SAMPLE_OPTION__TEXT, Literals.SAMPLE_OPTION__CHOICE)
                        .filter(sample::eIsSet)
                        .findFirst()
                        .orElseThrow());
    }
}
