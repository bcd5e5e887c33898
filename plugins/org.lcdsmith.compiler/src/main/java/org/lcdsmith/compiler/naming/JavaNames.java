package org.lcdsmith.compiler.naming;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** The Java spelling of a design's names. Programs depend on it, so it never changes. */
public final class JavaNames {
    public static final String PACKAGE_HELP =
            "Write names between dots, none of them a Java keyword, such as `com.example.display`.";

    private static final Set<String> KEYWORDS = words("""
            _ abstract assert boolean break byte case catch char class const continue default do double else enum extends
            false final finally float for goto if implements import instanceof int interface long native new null package
            private protected public return short static strictfp super switch synchronized this throw throws transient
            true try void volatile while""");

    /** A class of one of these names would hide a type that the generated files, or any Java program, rely on. */
    private static final Set<String> HIDDEN_TYPES = words("""
            AutoCloseable Character Double IllegalArgumentException IllegalStateException Integer InterruptedException
            Long Math NullPointerException Object Objects Override RuntimeException String StringBuilder SuppressWarnings
            System Thread UnsupportedOperationException""");

    /** The runtime's classes, present and future. */
    private static final Pattern RUNTIME_TYPE = Pattern.compile(
            "(?i)Lcd(Alphabet|BackpackLink|Bar|Bidi|BigNumber|Bus|Choice|Display|Field|Glass|Glyph|I2cBus|Link|Number"
                    + "|ParallelLink|Pi4j\\w*|Range|Screen|Step|Tables\\d*|Text)");

    private JavaNames() {}

    public static String designClass(String design) {
        return type(design, "Design");
    }

    public static String choiceType(String design, String field) {
        String type = type(field, "Choice");
        return type.equals(designClass(design)) ? type + "Choice" : type;
    }

    public static String showMethod(String screen) {
        return "show" + pascal(screen);
    }

    public static String setter(String field) {
        return "set" + pascal(field);
    }

    public static String constant(String option) {
        String constant = option.toUpperCase(Locale.ROOT);
        return constant.equals("_") ? "__" : constant;
    }

    /** The empty name is the unnamed package. Only the JDK may define classes under `java`. */
    public static boolean isPackage(String name) {
        List<String> parts = List.of(name.split("\\.", -1));
        return name.isEmpty()
                || !parts.get(0).equals("java")
                        && parts.stream().allMatch(part -> part.matches("[A-Za-z_]\\w*") && !KEYWORDS.contains(part));
    }

    private static String type(String name, String suffix) {
        String type = pascal(name);
        if (!Character.isLetter(type.charAt(0))) {
            return suffix + type;
        }
        return HIDDEN_TYPES.contains(type) || RUNTIME_TYPE.matcher(type).matches() ? type + suffix : type;
    }

    private static String pascal(String name) {
        StringBuilder joined = new StringBuilder();
        for (String word : name.split("_")) {
            if (!word.isEmpty()) {
                joined.append(Character.toUpperCase(word.charAt(0))).append(word.substring(1));
            }
        }
        return joined.isEmpty() ? name : joined.toString();
    }

    private static Set<String> words(String text) {
        return Set.of(text.split("\\s+"));
    }
}
