package org.lcdsmith.generator.java;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.lcdsmith.generator.source.SourceFile;
import org.lcdsmith.generator.source.Templates;
import org.lcdsmith.runtime.LcdBus;

/** Copies the classes of the runtime that a design's class needs into its package. */
final class RuntimeSources {
    private static final Pattern CLASS_NAME = Pattern.compile("\\bLcd[A-Z]\\w+");
    private static final Pattern COMMENT_OR_TEXT = Pattern.compile("(?s)/\\*.*?\\*/|//[^\n]*|'\"'|\"[^\"\n]*\"");

    private RuntimeSources() {}

    /** By class name. */
    static Map<String, String> neededBy(String source, String javaPackage) {
        Map<String, String> found = new TreeMap<>();
        collect(source, found);
        String header =
                "// " + SourceFile.BANNER + "\n" + (javaPackage.isEmpty() ? "" : "package " + javaPackage + ";\n");
        found.replaceAll((name, text) -> header + text.substring(text.indexOf('\n') + 1));
        return found;
    }

    private static void collect(String source, Map<String, String> found) {
        String code = COMMENT_OR_TEXT.matcher(source).replaceAll(" ");
        for (String name : CLASS_NAME
                .matcher(code)
                .results()
                .map(match -> match.group())
                .distinct()
                .toList()) {
            // The Pi4J classes are kept as text, so that LCDsmith itself does not depend on Pi4J.
            Optional<String> text = found.containsKey(name)
                    ? Optional.empty()
                    : Templates.resource(LcdBus.class, name + ".java")
                            .or(() -> Templates.resource(RuntimeSources.class, name + ".java.txt"));
            if (text.isPresent()) {
                found.put(name, text.get());
                collect(text.get(), found);
            }
        }
    }
}
