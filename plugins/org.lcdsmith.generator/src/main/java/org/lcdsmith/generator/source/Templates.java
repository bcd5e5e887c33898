package org.lcdsmith.generator.source;

import com.samskivert.mustache.Mustache;
import com.samskivert.mustache.Template;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** The Mustache templates beside one class. */
public final class Templates {
    private final Class<?> owner;
    private final Mustache.Compiler compiler;
    private final Map<String, Template> compiled = new ConcurrentHashMap<>();

    public Templates(Class<?> owner) {
        this.owner = owner;
        compiler = Mustache.compiler()
                .escapeHTML(false)
                .strictSections(true)
                .withLoader(name -> new StringReader(source(name)));
    }

    /** Sections that are left out leave no runs of blank lines behind. */
    public String fill(String name, Values values) {
        String text = compiled.computeIfAbsent(name, key -> compiler.compile(source(key)))
                .execute(values);
        return text.replaceAll("(?m) +$", "")
                        .replaceAll("\n{3,}", "\n\n")
                        .replace("{\n\n", "{\n")
                        .stripTrailing() + "\n";
    }

    public static Optional<String> resource(Class<?> owner, String name) {
        try (InputStream file = owner.getResourceAsStream(name)) {
            return file == null
                    ? Optional.empty()
                    : Optional.of(new String(file.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private String source(String name) {
        return resource(owner, name + ".mustache").orElseThrow();
    }
}
