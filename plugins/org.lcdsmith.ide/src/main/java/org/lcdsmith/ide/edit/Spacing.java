package org.lcdsmith.ide.edit;

import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lcdsmith.ide.source.Span;

/** The line ends and indentation of a text, for additions that look like the rest of it. */
public final class Spacing {
    public static final String INDENT = "  ";

    private static final Pattern LINE_END = Pattern.compile("\r\n?|\n");
    private static final Pattern REST_OF_LINE =
            Pattern.compile("(?:\\h*+/\\*[^\r\n]*?\\*/)*+\\h*+(?://[^\r\n]*+)?(?=[\r\n]|\\z)");

    private final String text;
    private final String lineEnd;

    public Spacing(String text) {
        this.text = text;
        Matcher first = LINE_END.matcher(text);
        lineEnd = first.find() ? first.group() : "\n";
    }

    public static int lineEndsIn(String text) {
        return (int) LINE_END.matcher(text).results().count();
    }

    public String lineEnd() {
        return lineEnd;
    }

    /** Lines that end in LF, with this text's line ends instead. */
    public String adapt(String lines) {
        return lines.replace("\n", lineEnd);
    }

    /** What parts a new sibling from the token at an offset: a line end and its indentation, or else a space. */
    public String separatorLike(int offset) {
        return startsLine(offset) ? lineEnd + text.substring(indentStart(offset), offset) : " ";
    }

    public boolean startsLine(int offset) {
        int start = indentStart(offset);
        return start == 0 || text.charAt(start - 1) == '\n' || text.charAt(start - 1) == '\r';
    }

    /** The end of the line, if only space and comments are left of it. */
    public OptionalInt endOfLine(int offset) {
        Matcher rest = REST_OF_LINE.matcher(text).region(offset, text.length());
        return rest.lookingAt() ? OptionalInt.of(rest.end()) : OptionalInt.empty();
    }

    /** Removes a span, and its lines if nothing else is on them. */
    public Replacement removal(Span span) {
        int end = span.end();
        while (end < text.length() && isSpace(text.charAt(end))) {
            end++;
        }
        if (!startsLine(span.offset())) {
            return Replacement.of(Span.between(indentStart(span.offset()), span.end()), "");
        }
        Matcher next = LINE_END.matcher(text).region(end, text.length());
        return Replacement.of(
                next.lookingAt()
                        ? Span.between(indentStart(span.offset()), next.end())
                        : Span.between(span.offset(), end),
                "");
    }

    /** Adds lines after a declaration and its comment, with a blank line before them. */
    public Replacement paragraphAfter(int offset, String lines) {
        OptionalInt end = endOfLine(offset);
        return Replacement.insertion(
                end.orElse(offset), adapt((offset == 0 ? "" : "\n\n") + lines + (end.isPresent() ? "" : "\n")));
    }

    private int indentStart(int offset) {
        int start = offset;
        while (start > 0 && isSpace(text.charAt(start - 1))) {
            start--;
        }
        return start;
    }

    private static boolean isSpace(char character) {
        return character == '\t' || Character.getType(character) == Character.SPACE_SEPARATOR;
    }
}
