package org.lcdsmith.cli;

import java.util.List;
import java.util.Locale;
import org.lcdsmith.compiler.diagnostic.Code;
import org.lcdsmith.compiler.diagnostic.Words;
import org.lcdsmith.dsl.analysis.Lines;
import org.lcdsmith.dsl.syntax.Problem;

/** Prints problems as compilers do: the place and the cause, the line, a caret, and the remedy. */
final class ProblemPrinter {
    static final String ERROR_STYLE = "1;31";

    private static final String WARNING_STYLE = "1;33";
    private static final int MOST_PRINTED = 200;

    /** Characters shown on each side of a problem in a very long line. */
    private static final int CONTEXT = 100;

    private ProblemPrinter() {}

    static void print(Terminal terminal, DesignFile file) {
        Lines lines = new Lines(file.analysis().text());
        List<Problem> problems = file.analysis().problems();
        problems.stream().limit(MOST_PRINTED).forEach(problem -> print(terminal, file, lines, problem));
        if (problems.size() > MOST_PRINTED) {
            terminal.err().println(file.path() + ": and " + (problems.size() - MOST_PRINTED) + " more");
        }
    }

    /** From 1, in characters. */
    static int columnOf(String text, Lines lines, int offset) {
        return text.codePointCount(lines.start(lines.lineOf(offset)), Math.min(offset, text.length())) + 1;
    }

    static String severityOf(Problem problem) {
        return problem.isError() ? "error" : "warning";
    }

    private static void print(Terminal terminal, DesignFile file, Lines lines, Problem problem) {
        int line = lines.lineOf(problem.offset());
        String style = problem.isError() ? ERROR_STYLE : WARNING_STYLE;
        String place = problem.code() == Code.UNREADABLE_FILE
                ? ""
                : ":" + (line + 1) + ":" + columnOf(file.analysis().text(), lines, problem.offset());
        terminal.err()
                .println(file.path() + place + ": " + terminal.styled(style, severityOf(problem)) + ": "
                        + problem.message() + " [" + problem.code().id() + "]");
        if (problem.length() > 0) {
            String text = lines.text(line);
            int start = Math.min(text.length(), problem.offset() - lines.start(line));
            int end = Math.min(text.length(), start + Math.min(CONTEXT, problem.length()));
            String before = shown(text.substring(Math.max(0, start - CONTEXT), start));
            String marked = shown(text.substring(start, end));
            String gutter = String.format(Locale.ROOT, "%5d | ", line + 1);
            terminal.err()
                    .println(gutter
                            + before
                            + marked
                            + shown(text.substring(end, Math.min(text.length(), end + CONTEXT))));
            terminal.err()
                    .println(" ".repeat(gutter.length() - 2) + "| " + " ".repeat(width(before))
                            + terminal.styled(style, "^".repeat(Math.max(1, width(marked)))));
        }
        terminal.err().println("help: " + problem.help());
    }

    /** With nothing that a terminal would obey. */
    private static String shown(String text) {
        StringBuilder shown = new StringBuilder();
        text.replace("\t", "    ")
                .codePoints()
                .forEach(point -> shown.appendCodePoint(Words.isVisible(point) ? point : 0xFFFD));
        return shown.toString();
    }

    /** In a terminal, combining marks take no column, and East Asian characters and emoji take two. */
    private static int width(String text) {
        return text.codePoints()
                .map(point -> {
                    boolean wide = point >= 0x2E80 && point <= 0xD7A3
                            || point >= 0xFF01 && point <= 0xFF60
                            || point >= 0x1F300;
                    return Character.getType(point) == Character.NON_SPACING_MARK ? 0 : wide ? 2 : 1;
                })
                .sum();
    }
}
