package org.lcdsmith.compiler.diagnostic;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lcdsmith.hardware.Catalogue;
import org.lcdsmith.hardware.Rom;

/** What sellers and datasheets call things. By spelling alone, `A00` would be nearest to `a02`, which is another ROM. */
final class Nicknames {
    private static final Pattern SIZE = Pattern.compile("(?:LCD[-_ ]?)?0?(\\d{1,2})0(\\d)[A-Z]?");
    private static final Pattern ROM_CODE = Pattern.compile("[AF]\\d\\d");

    private Nicknames() {}

    /** The known name that this word is another name for. */
    static Optional<String> meaning(String word, Collection<String> known) {
        String upper = word.toUpperCase(Locale.ROOT);
        Matcher size = SIZE.matcher(upper);
        if (size.matches()) {
            return Optional.of(size.group(1) + "x" + size.group(2)).filter(known::contains);
        }
        return ROM_CODE.matcher(upper).matches()
                ? Catalogue.roms().stream()
                        .filter(rom -> rom.description().contains(upper))
                        .map(Rom::name)
                        .filter(known::contains)
                        .findFirst()
                : Optional.empty();
    }
}
