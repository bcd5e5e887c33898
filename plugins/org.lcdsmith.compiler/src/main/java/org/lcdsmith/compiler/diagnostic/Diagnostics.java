package org.lcdsmith.compiler.diagnostic;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Collects the diagnostics of one compilation. */
public final class Diagnostics {
    private final Set<Diagnostic> found = new LinkedHashSet<>();

    public void add(Code code, Place place, String message, String help) {
        found.add(new Diagnostic(code, place, message, help, ""));
    }

    /** Reports a name that is none of the known ones, with the nearest of them. */
    public void unknown(Code code, Place place, String kind, String name, List<String> known) {
        String nearest = Words.nearest(name, known).orElse("");

        found.add(new Diagnostic(
                code, place, "there is no " + kind + " " + Words.quote(name), Words.remedy(name, known), nearest));
    }

    public long errorCount() {
        return found.stream().filter(diagnostic -> diagnostic.code().isError()).count();
    }

    public List<Diagnostic> all() {
        return List.copyOf(found);
    }
}
