package org.lcdsmith.compiler.naming;

import java.util.Locale;
import java.util.Set;

/** The C spelling of a design's names. Programs depend on it, so it never changes. */
public final class CNames {
    /** A header of one of these names, on the include path, would hide the system's. */
    private static final Set<String> SYSTEM_HEADERS = Set.of("""
            alloca arduino assert binary complex ctype endian errno features fenv float inttypes iso646 limits locale math
            new pins_arduino print printable setjmp signal stdarg stdbool stddef stdint stdio stdlib stream string strings
            time wchar wctype wire""".split("\\s+"));

    private CNames() {}

    /** The name of the header and the source, without their endings. */
    public static String file(String design) {
        return SYSTEM_HEADERS.contains(design.toLowerCase(Locale.ROOT)) ? design + "_lcd" : design;
    }

    public static String showFunction(String design, String screen) {
        return design + "_show_" + screen;
    }

    public static String setter(String design, String field) {
        return design + "_set_" + field;
    }

    public static String floatSetter(String design, String field) {
        return setter(design, field) + "_float";
    }

    public static String choiceType(String design, String field) {
        return design + "_" + field + "_t";
    }

    public static String constant(String design, String field, String option) {
        return (design + "_" + field + "_" + option).toUpperCase(Locale.ROOT);
    }
}
