package org.lcdsmith.compiler.diagnostic;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** The phrasing that messages share. */
public final class Words {
    private static final int LONGEST_QUOTE = 40;

    private Words() {}

    /** Between backticks, cut if long, and with nothing in it that a terminal would obey. */
    public static String quote(String text) {
        StringBuilder quoted = new StringBuilder("`");
        text.codePoints()
                .limit(LONGEST_QUOTE)
                .forEach(point -> quoted.append(isVisible(point) ? Character.toString(point) : unicode(point)));
        return quoted + (text.codePointCount(0, text.length()) > LONGEST_QUOTE ? "...`" : "`");
    }

    public static String character(int codePoint) {
        return isVisible(codePoint)
                ? "`" + Character.toString(codePoint) + "` (" + unicode(codePoint) + ")"
                : unicode(codePoint);
    }

    public static String unicode(int codePoint) {
        return String.format(Locale.ROOT, "U+%04X", codePoint);
    }

    public static boolean isVisible(int codePoint) {
        return switch (Character.getType(codePoint)) {
            case Character.CONTROL,
                    Character.FORMAT,
                    Character.SURROGATE,
                    Character.LINE_SEPARATOR,
                    Character.PARAGRAPH_SEPARATOR -> false;
            default -> true;
        };
    }

    public static String volts(int millivolts) {
        return BigDecimal.valueOf(millivolts, 3).stripTrailingZeros().toPlainString() + " V";
    }

    public static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    /** Such as "`a`, `b` or `c`". */
    public static String either(List<String> names) {
        return list(names.stream().map(Words::quote).toList(), "or");
    }

    public static String list(List<String> phrases, String conjunction) {
        int last = phrases.size() - 1;
        return last < 1
                ? String.join("", phrases)
                : String.join(", ", phrases.subList(0, last)) + " " + conjunction + " " + phrases.get(last);
    }

    public static String didYouMean(String name) {
        return "Did you mean " + quote(name) + "?";
    }

    /** The remedy for a name that is none of the known ones. */
    public static String remedy(String name, List<String> known) {
        return nearest(name, known)
                .map(Words::didYouMean)
                .orElse(known.isEmpty() ? "There is none at all." : "Use " + either(known) + ".");
    }

    /** The candidate that this word is a nickname of, or that a slip of the fingers could have turned into it. */
    public static Optional<String> nearest(String word, Collection<String> candidates) {
        return Nicknames.meaning(word, candidates).or(() -> bySpelling(word, candidates));
    }

    private static Optional<String> bySpelling(String word, Collection<String> candidates) {
        Optional<String> best = Optional.empty();
        int least = Math.min(3, Math.max(1, word.length() / 3)) + 1;
        for (String candidate : candidates) {
            if (Math.abs(candidate.length() - word.length()) >= least) {
                continue;
            }
            int distance = distance(word.toLowerCase(Locale.ROOT), candidate.toLowerCase(Locale.ROOT));
            if (distance < least && distance < candidate.length()) {
                best = Optional.of(candidate);
                least = distance;
            }
        }
        return best;
    }

    /** Insertions, deletions, replacements and swaps of neighbours each count as one. */
    private static int distance(String from, String to) {
        int[] older = new int[to.length() + 1];
        int[] old = IntStream.rangeClosed(0, to.length()).toArray();
        for (int i = 1; i <= from.length(); i++) {
            int[] row = new int[to.length() + 1];
            row[0] = i;
            for (int j = 1; j <= to.length(); j++) {
                int replace = old[j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
                row[j] = Math.min(replace, Math.min(old[j], row[j - 1]) + 1);
                if (i > 1
                        && j > 1
                        && from.charAt(i - 1) == to.charAt(j - 2)
                        && from.charAt(i - 2) == to.charAt(j - 1)) {
                    row[j] = Math.min(row[j], older[j - 2] + 1);
                }
            }
            older = old;
            old = row;
        }
        return old[to.length()];
    }
}
