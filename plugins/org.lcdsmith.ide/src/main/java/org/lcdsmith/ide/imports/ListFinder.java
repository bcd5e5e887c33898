package org.lcdsmith.ide.imports;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.lcdsmith.ide.imports.Lexeme.Kind;
import org.lcdsmith.ide.imports.Values.Value;

/** Walks a tree of groups, and collects the lists of numbers and the names that are loaded into a display. */
final class ListFinder {
    /** Shorter lists are sizes and coordinates, which nobody expects to hear about. */
    private static final int SHORTEST = 5;

    private static final Pattern LOADER =
            Pattern.compile("(?i)(create|custom|define|def|load|build|store).{0,12}(char|glyph)|char_?def|cgram");
    private static final Pattern CONTAINER =
            Pattern.compile("(?i).*(array|list|of|tuple|bytes?|from|buffer|pack)|data|db|return|in");
    private static final Pattern HEX_STRING = Pattern.compile("(?i)from_?hex|unhexlify|parseHex");

    private final List<NumberList> lists = new ArrayList<>();
    private final Set<String> loaded = new HashSet<>();

    /** What a group inherits from those around it. */
    private record Context(String name, String label, String call) {
        Context inner(String ownName, String index) {
            return ownName.isEmpty()
                    ? new Context(name, name.isEmpty() ? "" : label + index, call)
                    : new Context(ownName, ownName, call);
        }
    }

    ListFinder(List<Lexeme> top) {
        walk(top, new Context("", "", ""), false);
    }

    List<NumberList> lists() {
        return lists;
    }

    /** Whether the source itself says that this is a glyph, by passing it to something like `createChar`. */
    boolean isLoaded(NumberList list) {
        return isLoader(list.call()) || loaded.contains(list.name());
    }

    private static boolean isLoader(String call) {
        return LOADER.matcher(call).find();
    }

    private void walk(List<Lexeme> lexemes, Context outer, boolean isTable) {
        Naming naming = new Naming();
        String statement = "";
        int element = 0;
        for (int index = 0; index < lexemes.size(); index++) {
            Lexeme lexeme = lexemes.get(index);
            if (lexeme.is(Kind.GROUP) || lexeme.is(Kind.BYTES)) {
                String own = naming.nameOf(lexeme);
                Context context = outer.inner(own, isTable ? "_" + element : "");
                if (lexeme.is(Kind.BYTES)) {
                    index = readBytes(lexemes, index, context);
                } else {
                    readGroup(lexeme, context, calleeOf(lexemes, index, own.isEmpty() ? statement : ""));
                }
            }
            statement = statementAfter(statement, lexeme);
            element += lexeme.isSymbol(",") ? 1 : 0;
            naming.read(lexeme);
        }
    }

    /** The word before a parenthesis, or the statement that a bare list belongs to. */
    private static String calleeOf(List<Lexeme> lexemes, int group, String statement) {
        if (lexemes.get(group).isGroup(BareLists.NO_BRACKET)) {
            return statement;
        }
        Lexeme before = Lexeme.at(lexemes, group - 1);
        return lexemes.get(group).isGroup("(") && before.is(Kind.WORD) ? before.text() : "";
    }

    /** The first word of a line, which in BASIC says what its numbers are for. */
    private static String statementAfter(String statement, Lexeme lexeme) {
        if (lexeme.is(Kind.LINE_END) || lexeme.isSymbol(":")) {
            return "";
        }
        return statement.isEmpty() && lexeme.is(Kind.WORD) ? lexeme.text() : statement;
    }

    /** Joins strings that follow each other, and returns the index of the last. */
    private int readBytes(List<Lexeme> lexemes, int first, Context context) {
        StringBuilder bytes = new StringBuilder();
        int last = first;
        for (int index = first;
                index < lexemes.size()
                        && (lexemes.get(index).is(Kind.BYTES)
                                || lexemes.get(index).is(Kind.LINE_END));
                index++) {
            bytes.append(lexemes.get(index).text());
            last = lexemes.get(index).is(Kind.BYTES) ? index : last;
        }
        // Text with an escape or two in it, such as a message with a degree sign, is not a list.
        if (bytes.chars().filter(value -> value < ' ' || value > '~').count() * 2 > bytes.length()) {
            add(
                    lexemes.get(first).line(),
                    context,
                    false,
                    true,
                    bytes.chars().mapToObj(Values::ofByte).toList());
        }
        return last;
    }

    private void readGroup(Lexeme group, Context outer, String callee) {
        boolean isCall = !callee.isEmpty() && !CONTAINER.matcher(callee).matches() || isLoader(callee);
        Context context = isCall
                ? new Context(isLoader(callee) ? "" : outer.name(), isLoader(callee) ? "" : outer.label(), callee)
                : outer;
        if (isLoader(callee)) {
            noteLoaded(group);
        }
        if (HEX_STRING.matcher(callee).matches()
                && Lexeme.at(group.children(), 0).is(Kind.STRING)) {
            readHex(group, outer);
            return;
        }
        List<List<Lexeme>> elements = elements(group);
        List<Optional<Value>> read = elements.stream().map(Values::of).toList();
        // A loader's first arguments are the display and the slot.
        int start = isLoader(callee)
                ? (int) read.stream().takeWhile(Optional::isEmpty).count()
                : 0;
        List<Value> values = read.stream().flatMap(Optional::stream).toList();
        if (values.size() >= SHORTEST) {
            add(
                    group.line(),
                    context,
                    isCall,
                    start + values.size() == read.size(),
                    Values.settled(values, !group.isGroup(BareLists.NO_BRACKET)));
        }
        if (values.size() < SHORTEST || start + values.size() < read.size()) {
            walk(
                    group.children(),
                    context,
                    !isCall && elements.stream().filter(ListFinder::holdsList).count() > 1);
        }
    }

    private void readHex(Lexeme group, Context context) {
        String digits = group.children().get(0).text().replace(" ", "");
        if (digits.length() % 2 == 0 && digits.chars().allMatch(HexFormat::isHexDigit)) {
            byte[] bytes = HexFormat.of().parseHex(digits);
            add(
                    group.line(),
                    context,
                    false,
                    true,
                    IntStream.range(0, bytes.length)
                            .mapToObj(index -> Values.ofByte(bytes[index] & 0xFF))
                            .toList());
        }
    }

    private void noteLoaded(Lexeme arguments) {
        for (Lexeme argument : arguments.children()) {
            if (argument.is(Kind.WORD)) {
                loaded.add(argument.text());
            }
            argument.children().stream()
                    .filter(inner -> argument.isGroup("(") && inner.is(Kind.WORD))
                    .forEach(inner -> loaded.add(inner.text()));
        }
    }

    private static boolean holdsList(List<Lexeme> element) {
        return element.stream().anyMatch(part -> part.is(Kind.GROUP) || part.is(Kind.BYTES));
    }

    private static List<List<Lexeme>> elements(Lexeme group) {
        List<List<Lexeme>> elements = new ArrayList<>();
        List<Lexeme> element = new ArrayList<>();
        for (Lexeme child : group.children()) {
            if (child.isSymbol(",")) {
                elements.add(List.copyOf(element));
                element.clear();
            } else if (!child.is(Kind.LINE_END) && !child.text().equals("_")) {
                element.add(child);
            }
        }
        if (!element.isEmpty()) {
            elements.add(element);
        }
        return elements;
    }

    private void add(int line, Context context, boolean isArguments, boolean isComplete, List<Value> values) {
        if (values.size() >= SHORTEST) {
            lists.add(new NumberList(
                    line, context.name(), context.label(), context.call(), isArguments, isComplete, values));
        }
    }
}
