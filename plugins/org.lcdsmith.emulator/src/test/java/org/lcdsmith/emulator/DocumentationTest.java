package org.lcdsmith.emulator;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class DocumentationTest {
    private static String read(String path) throws IOException {
        return Files.readString(Path.of(System.getProperty("lcdsmith.root"), path));
    }

    @Test
    void exampleIsTheCompiledTest() throws IOException {
        String source =
                read("plugins/org.lcdsmith.emulator/src/test/java/org/lcdsmith/emulator/example/MyDriverTest.java");
        String shown = read("docs/emulator.md").split("```java\n")[1].split("```")[0];
        assertEquals(source.substring(source.indexOf("import ")), shown);
    }

    @Test
    void everyRuleIsListed() throws IOException {
        String rules = read("docs/emulator.md").split("## Rules")[1].split("\n## ")[0];
        assertEquals(
                Arrays.stream(Rule.values()).map(Rule::code).toList(),
                Pattern.compile("(?m)^\\| `([a-z-]+)`")
                        .matcher(rules)
                        .results()
                        .map(row -> row.group(1))
                        .toList());
    }
}
