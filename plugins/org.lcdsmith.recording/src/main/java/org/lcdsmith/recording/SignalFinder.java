package org.lcdsmith.recording;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.lcdsmith.recording.format.Signal;

/** Decides which signal of a recording is which line: first by the user's map, then by the usual names. */
final class SignalFinder {
    private static final String VECTOR_KEY = "data";
    private static final Pattern PART = Pattern.compile("(.+)\\[(\\d{1,3}):(\\d{1,3})\\]");

    private final Path file;
    private final List<Signal> all;
    private final Map<Line, Signal> found = new EnumMap<>(Line.class);
    private final Map<String, Map<Line, Integer>> likelihoods = new HashMap<>();

    SignalFinder(Path file, List<Signal> all) {
        this.file = file;
        this.all = all;
    }

    Wiring find(Map<String, String> map, int controllers) throws RecordingException {
        for (Map.Entry<String, String> entry : map.entrySet()) {
            assign(entry.getKey(), entry.getValue());
        }
        boolean onlyLowerMapped =
                has(Line.LOWER_DATA) && Line.UPPER_DATA.stream().noneMatch(found::containsKey);
        recognise(controllers);
        boolean noUpper = Line.UPPER_DATA.stream().noneMatch(found::containsKey);
        if (has(Line.LOWER_DATA) && (noUpper || onlyLowerMapped && !has(Line.UPPER_DATA))) {
            // Four data lines can only be DB4 to DB7, whatever they are called.
            for (int i = 0; i < Line.LOWER_DATA.size(); i++) {
                found.put(Line.UPPER_DATA.get(i), Objects.requireNonNull(found.remove(Line.LOWER_DATA.get(i))));
            }
        }
        if (!has(Line.LOWER_DATA)) {
            Line.LOWER_DATA.forEach(found::remove);
        }
        requireLines(controllers);
        return new Wiring(found);
    }

    private void assign(String key, String name) throws RecordingException {
        if (key.equalsIgnoreCase(VECTOR_KEY)) {
            List<Signal> bits = vector(name);
            if (bits.size() != 4 && bits.size() != 8) {
                throw problem(
                        "no vector of 4 or 8 bits is called \"" + name + "\". Name each line, as in --signal d4=NAME.");
            }
            for (int i = 0; i < bits.size(); i++) {
                found.put(Line.values()[Line.D7.ordinal() + 1 - bits.size() + i], bits.get(i));
            }
            return;
        }
        Optional<Line> line = Line.called(key);
        if (line.isEmpty()) {
            throw problem(
                    "the display has no line \"" + key + "\". Use rs, rw, e, e2, d0 to d7, or data for a vector.");
        }
        List<Signal> signals = named(name, Signal::name);
        if (signals.isEmpty()) {
            throw problem("no signal is called \"" + name + "\". Give --signal " + key + " one of the names found.");
        }
        if (found.containsValue(signals.get(0))) {
            throw problem("\"" + name + "\" is given for two lines. Give each line a signal of its own.");
        }
        found.put(line.get(), signals.get(0));
    }

    /** The bits of a vector, or of a part such as PORTB[7:4], lowest first. */
    private List<Signal> vector(String name) {
        Matcher part = PART.matcher(name);
        if (!part.matches()) {
            return named(name, Signal::variable);
        }
        int left = Integer.parseInt(part.group(2));
        int right = Integer.parseInt(part.group(3));
        return named(part.group(1), Signal::variable).stream()
                .filter(bit -> bit.index() >= Math.min(left, right) && bit.index() <= Math.max(left, right))
                .toList();
    }

    /** The signals of that name, plain or qualified, in the outermost scope that has any. */
    private List<Signal> named(String name, Function<Signal, String> nameOf) {
        List<Signal> matches = all.stream()
                .filter(signal -> name.equalsIgnoreCase(nameOf.apply(signal))
                        || name.equalsIgnoreCase(signal.qualify(nameOf.apply(signal))))
                .sorted(Comparator.comparingInt(Signal::depth).thenComparingInt(Signal::index))
                .toList();
        return matches.stream()
                .filter(signal -> signal.scope().equals(matches.get(0).scope()))
                .toList();
    }

    private void recognise(int controllers) throws RecordingException {
        all.forEach(signal -> likelihoods.computeIfAbsent(signal.name(), Line::likelihoods));
        List<Signal> free = all.stream()
                .filter(signal -> !likelihoods(signal).isEmpty() && !found.containsValue(signal))
                .toList();
        // The data lines are named alike, so the likeliest of them rules out the other families of names.
        int dataLikelihood = 1;
        for (Line line : Line.values()) {
            if (line.isData()) {
                dataLikelihood = Math.max(dataLikelihood, bestLikelihood(line, free));
            }
        }
        for (Line line : Line.values()) {
            if (!found.containsKey(line) && (line != Line.E2 || controllers > 1)) {
                recognise(line, free, line.isData() ? dataLikelihood : Math.max(1, bestLikelihood(line, free)));
            }
        }
    }

    private void recognise(Line line, List<Signal> free, int likelihood) throws RecordingException {
        List<Signal> matches = free.stream()
                .filter(signal ->
                        likelihoods(signal).getOrDefault(line, 0) == likelihood && !found.containsValue(signal))
                .sorted(Comparator.comparingInt(Signal::depth))
                .toList();
        if (matches.isEmpty()) {
            return;
        }
        Signal best = matches.get(0);
        for (Signal rival : matches) {
            if (rival.depth() == best.depth()
                    && rival.source() != best.source()
                    && !rival.name().equals(best.name())) {
                throw problem("both \"" + best.name() + "\" and \"" + rival.name() + "\" could be " + line
                        + ". Choose with --signal " + line.key() + "=NAME.");
            }
        }
        found.put(line, best);
    }

    private Map<Line, Integer> likelihoods(Signal signal) {
        return likelihoods.getOrDefault(signal.name(), Map.of());
    }

    private int bestLikelihood(Line line, List<Signal> signals) {
        return signals.stream()
                .mapToInt(signal -> likelihoods(signal).getOrDefault(line, 0))
                .max()
                .orElse(0);
    }

    private void requireLines(int controllers) throws RecordingException {
        List<Line> missing =
                new ArrayList<>(controllers > 1 ? List.of(Line.RS, Line.E, Line.E2) : List.of(Line.RS, Line.E));
        missing.addAll(Line.UPPER_DATA);
        missing.removeAll(found.keySet());
        if (!missing.isEmpty()) {
            throw problem("no signal was found for "
                    + missing.stream().map(Line::name).collect(Collectors.joining(", "))
                    + ". If it has another name, say so, as in --signal "
                    + missing.get(0).key()
                    + "=NAME; otherwise record that line too.");
        }
    }

    private boolean has(List<Line> lines) {
        return found.keySet().containsAll(lines);
    }

    private RecordingException problem(String message) {
        return new RecordingException(file, message, all);
    }
}
