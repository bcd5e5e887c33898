package org.lcdsmith.recording.format;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The declarations of a Value Change Dump (IEEE 1364), up to {@code $enddefinitions}. */
final class VcdHeader {
    static final long FEMTOS_PER_NANO = 1_000_000;

    /** No bus of a display hides in anything wider. */
    private static final int WIDEST_VECTOR = 64;

    private static final int LONGEST_TEXT = 4096;
    private static final List<String> TIME_UNITS = List.of("fs", "ps", "ns", "us", "ms", "s");
    private static final List<String> NOT_WIRES = List.of("real", "realtime", "string", "event", "parameter");
    private static final Pattern TIMESCALE = Pattern.compile("([1-9]\\d{0,8})(?:\\.0*)? ?([fpnum]?s)");
    private static final Pattern VARIABLE =
            Pattern.compile("(\\d{1,9}) (.+?)(?: ?\\[(\\d{1,9})(?: ?: ?(\\d{1,9}))?\\])?");
    private static final Pattern SIGROK_RATE = Pattern.compile("channels at ([\\d.]+ ?[kMG]?Hz)");

    private final Tokens tokens;
    private final List<Signal> signals = new ArrayList<>();

    /** The full name of each open scope, innermost first. */
    private final Deque<String> scopes = new ArrayDeque<>();

    private final StringBuilder comment = new StringBuilder();
    private long tickFemtos;

    /** Full names repeat their parents, and so count towards the size of the header. */
    private long scopeBytes;

    /** Leaves the tokens at the start of the value changes. */
    VcdHeader(Tokens tokens) throws IOException {
        this.tokens = tokens;
        String keyword = firstKeyword();
        while (!keyword.equals("$enddefinitions")) {
            declare(keyword);
            keyword = word();
        }
        rest();
        if (tickFemtos == 0) {
            throw new FormatException(
                    "the file has no $timescale, so its times have no unit. Add one, such as \"$timescale 1 ns $end\".",
                    signals);
        }
    }

    private String firstKeyword() throws IOException {
        String first = word();
        while (first.equals("META")) {
            word();
            word();
            first = word();
        }
        if (!first.matches("\\$[a-z]+")) {
            throw FormatException.unknown();
        }
        return first;
    }

    private void declare(String keyword) throws IOException {
        switch (keyword) {
            case "$var" -> variable();
            case "$timescale" -> timescale(rest());
            case "$scope" -> {
                String text = rest();
                String name = text.substring(text.indexOf(' ') + 1);
                scopes.push(scopes.isEmpty() ? name : scope() + "." + name);
                scopeBytes += scope().length();
            }
            case "$upscope" -> {
                rest();
                scopes.poll();
            }
            default -> {
                if (!keyword.startsWith("$")) {
                    throw FormatException.damaged("line " + tokens.line() + " is no declaration", signals);
                }
                String text = rest();
                if (comment.length() < LONGEST_TEXT) {
                    comment.append(text).append('\n');
                }
            }
        }
    }

    private void timescale(String text) throws FormatException {
        Matcher matcher = TIMESCALE.matcher(text.toLowerCase(Locale.ROOT));
        double femtos = matcher.matches()
                ? Long.parseLong(matcher.group(1)) * Math.pow(1000, TIME_UNITS.indexOf(matcher.group(2)))
                : 0;
        if (femtos == 0 || femtos > 1e17) {
            throw FormatException.damaged("the $timescale in line " + tokens.line() + " is not like \"1 ns\"", signals);
        }
        tickFemtos = Math.round(femtos);
    }

    private void variable() throws IOException {
        String type = word();
        String size = word();
        word();
        long source = tokens.identifier(0);
        Matcher matcher = VARIABLE.matcher(size + " " + rest());
        if (!matcher.matches()) {
            throw FormatException.damaged("the $var in line " + tokens.line() + " lacks a width or a name", signals);
        }
        int width = Integer.parseInt(matcher.group(1));
        if (width > WIDEST_VECTOR || NOT_WIRES.contains(type)) {
            return;
        }
        String left = matcher.group(3);
        String right = matcher.group(4);
        int first = left == null ? width - 1 : Integer.parseInt(left);
        int last = right == null ? 0 : Integer.parseInt(right);
        String name = matcher.group(2);
        Limit.SIGNALS.check(signals.size() + width, signals);
        if (width == 1) {
            signals.add(new Signal(scope(), name, left == null ? Signal.SCALAR : first, source, 0));
            return;
        }
        for (int bit = 0; bit < width; bit++) {
            signals.add(new Signal(scope(), name, first >= last ? last + bit : last - bit, source, bit));
        }
    }

    private String scope() {
        return scopes.isEmpty() ? "" : scopes.element();
    }

    /** The words up to {@code $end}. */
    private String rest() throws IOException {
        StringBuilder text = new StringBuilder();
        for (String word = word(); !word.equals("$end"); word = word()) {
            if (text.length() < LONGEST_TEXT) {
                text.append(' ').append(word);
            }
        }
        return text.toString().strip();
    }

    private String word() throws IOException {
        if (!tokens.next() || tokens.unterminated() && !tokens.text().equals("$end")) {
            throw FormatException.cut("within its header", signals);
        }
        Limit.HEADER_BYTES.check(tokens.offset() + scopeBytes, signals);
        return tokens.text();
    }

    List<Signal> signals() {
        return signals;
    }

    long tickFemtos() {
        return tickFemtos;
    }

    String comment() {
        return comment.toString();
    }

    OptionalLong sampleHertz() {
        Matcher matcher = SIGROK_RATE.matcher(comment);
        return matcher.find() ? SampleRate.parse(matcher.group(1)) : OptionalLong.empty();
    }

    /** Whether the program that wrote the file is known to end it with a time stamp. */
    boolean endsWithTime() {
        return comment.indexOf("libsigrok") >= 0 || comment.indexOf("LCDsmith") >= 0;
    }
}
