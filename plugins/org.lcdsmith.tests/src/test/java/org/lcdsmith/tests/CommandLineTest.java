package org.lcdsmith.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcdsmith.compiler.program.Program;
import org.lcdsmith.files.FileException;
import org.lcdsmith.generator.Sources;
import org.lcdsmith.tests.rig.Designs;
import org.lcdsmith.tests.rig.Tool;

/** The commands' output, exit status and care for files. */
class CommandLineTest {
    private static final String DESIGN =
            "design d module 8x2 generate c to \"out\"\nfield n: number 0.0 to 9.9, sample 1\nscreen a { row 0: \"Küche\" row 1: n }\nscreen b { row 0: \"</svg>&\" }\n";

    @TempDir
    Path folder;

    private Path file;

    @BeforeEach
    void writeTheDesign() {
        file = Tool.write(folder.resolve("d.lcd"), DESIGN);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ide",
                "check",
                "render",
                "generate",
                "trace",
                "replay",
                "import",
                "format",
                "modules",
                "lsp",
                "completion"
            })
    void everyCommandHasHelp(String command) {
        Cli help = Cli.run(command, "--help");
        assertEquals(0, help.status());
        assertTrue(help.out().startsWith("Usage: lcdsmith " + command), help.out());
    }

    @Test
    void checkPrintsThePlaceTheLineACaretAndHelp() {
        Tool.write(file, "design d\n\tmodule BC1640A\n");
        assertEquals(new Cli(1, "", file + """
                :2:9: error: there is no module `BC1640A` [unknown-module]
                    2 |     module BC1640A
                      |            ^^^^^^^
                help: Did you mean `BC1604A`?
                """), Cli.run("check", file));
    }

    @Test
    void checkWritesJsonForEveryFileAndReturnsTheWorstStatus() {
        Tool.write(file, "design d module 8x1 screen s { row 0: \"😀\", nope }");
        Cli check = Cli.run("check", "--format", "json", folder.resolve("missing.lcd"), file);
        List<JsonObject> problems = JsonParser.parseString(check.out()).getAsJsonArray().asList().stream()
                .map(each -> each.getAsJsonObject())
                .toList();
        assertEquals(
                List.of("unreadable-file 1", "missing-character 40", "unknown-name 44"),
                problems.stream()
                        .map(each -> each.get("code").getAsString() + " " + each.get("column"))
                        .toList());
        assertEquals(List.of(2, ""), List.of(check.status(), check.err()));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "chek | Did you mean `check`?",
                "render FILE --screen c | Use `a` or `b`",
                "render FILE --set m=1 | there is no field `m`",
                "render FILE --set n=1,5 | with a point",
                "render FILE -o x.gif | `.png` or `.svg`",
                "render nowhere.lcd | there is no such file [unreadable-file]",
                "check . | is a directory",
                "generate FILE -o x | needs `--target`",
                "generate FILE --target java | no `generate` line for java",
                "generate FILE --target java -o x --package a.int | not a Java package",
                "modules 16x3 | Did you mean",
                "replay x.vcd --module 16x2 | no such file",
                "replay x.vcd --module 16x2 --at soon | not a time",
                "ide nowhere.lcd | no file or folder"
            })
    void wrongUsageNamesItsRemedy(String arguments, String words) {
        Cli run = Cli.run(Stream.of(arguments.split(" "))
                .map(word -> word.equals("FILE") ? file : word)
                .toArray());
        assertEquals(List.of(2, ""), List.of(run.status(), run.out()));
        assertTrue(run.err().contains(words), run.err());
    }

    @Test
    void renderSetsFieldsThroughTheSetters() {
        assertEquals(
                new Cli(0, "a\n|Küche   |\n|3.5     |\n", ""),
                Cli.run("render", file, "--screen", "a", "--set", "n=3.46", "--text"));
        assertTrue(Cli.run("render", file).out().contains("█"));
    }

    @Test
    void renderWritesPictures() throws Exception {
        assertEquals(0, Cli.run("render", file, "-o", folder.resolve("d.svg")).status());
        assertEquals(
                "svg",
                DocumentBuilderFactory.newInstance()
                        .newDocumentBuilder()
                        .parse(folder.resolve("d.svg").toFile())
                        .getDocumentElement()
                        .getTagName());
        assertEquals(
                0,
                Cli.run("render", file, "--screen", "a", "-o", folder.resolve("d.PNG"))
                        .status());
        BufferedImage picture = ImageIO.read(folder.resolve("d.PNG").toFile());
        int lit = Designs.program(DESIGN).display().panel().lit() | 0xFF000000;
        assertTrue(
                IntStream.of(picture.getRGB(0, 0, picture.getWidth(), picture.getHeight(), null, 0, picture.getWidth()))
                        .anyMatch(pixel -> pixel == lit));
    }

    @Test
    void generateReplacesOnlyWhatChanged() throws IOException {
        Path header = folder.resolve("out/d.h");
        Path source = folder.resolve("out/d.c");
        assertEquals(1, Cli.run("generate", "--check", file).status());
        assertEquals(new Cli(0, header + "\n" + source + "\n", ""), Cli.run("generate", file));
        assertEquals(new Cli(0, "", ""), Cli.run("generate", "--check", file));
        Files.setLastModifiedTime(header, FileTime.fromMillis(0));
        Tool.write(file, DESIGN.replace("Küche", "Bad"));
        assertEquals(1, Cli.run("generate", "--check", file).status());
        assertEquals(source + "\n", Cli.run("generate", file).out());
        assertEquals(0, Files.getLastModifiedTime(header).toMillis());
        assertEquals(Set.of("d.c", "d.h"), Set.of(folder.resolve("out").toFile().list()));
    }

    @Test
    void aDesignWithErrorsLeavesTheEarlierOutputAlone() throws IOException {
        Cli.run("generate", file);
        String before = Files.readString(folder.resolve("out/d.c"));
        Tool.write(file, DESIGN.replace("Küche", "Far too long"));
        assertEquals(1, Cli.run("generate", file).status());
        assertEquals(before, Files.readString(folder.resolve("out/d.c")));
    }

    @Test
    void aFileOfTheUsersIsNeverReplacedAndStopsTheOthersToo() throws IOException {
        Path own = Tool.write(folder.resolve("out/d.c"), "int mine;\n/* Generated by LCDsmith. */\n");
        Cli run = Cli.run("generate", file);
        assertTrue(run.err().contains("was not generated by LCDsmith"), run.err());
        assertEquals(
                List.of(2, "int mine;", false),
                List.of(run.status(), Files.readAllLines(own).get(0), Files.exists(folder.resolve("out/d.h"))));
    }

    @Test
    void aFileWhereTheFolderShouldBeIsNamed() {
        Tool.write(folder.resolve("out"), "");
        assertTrue(Cli.run("generate", file).err().contains("out is not a folder"));
    }

    @Test
    void aTargetOnTheCommandLineIsCheckedLikeOneInTheDesign() {
        Cli run = Cli.run("generate", file, "--target", "arduino", "-o", folder);
        assertEquals(1, run.status());
        assertTrue(run.err().contains("[missing-pin]"), run.err());
    }

    @ParameterizedTest
    @ValueSource(strings = {"../elsewhere", "link/inner", "/tmp"})
    void anOutputThatLeavesTheProjectIsFoundOut(String directory) throws IOException, FileException {
        Path project = Files.createDirectory(folder.resolve("project"));
        Files.createSymbolicLink(project.resolve("link"), folder);
        Program program = Designs.program(DESIGN.replace("out", directory));
        assertThrows(
                FileException.class, () -> new Sources(program, program.outputs(), project).requireInside(project));
    }

    @Test
    void traceIsReadBySigrokAndReplaysToTheText() {
        assertTrue(Cli.run("trace", file).out().contains("Function set"));
        assertEquals(
                0,
                Cli.run("trace", file, "--screen", "a", "-o", folder.resolve("d.vcd"))
                        .status());
        Tool.run(folder, "sigrok-cli", "-I", "vcd", "-i", "d.vcd", "-o", "d.sr");
        assertTrue(Cli.run("replay", folder.resolve("d.sr"), "--module", "8x2")
                .out()
                .startsWith("|Küche   |\n|1.0     |\n"));
    }

    @Test
    void modulesListsAndExplains() {
        assertTrue(Cli.run("modules").out().contains("BL1602AM"));
        assertTrue(Cli.run("modules", "16x1", "split").out().contains("split"));
        assertTrue(Cli.run("modules", "FDCC1602B-RNNYBW-76XR").out().contains("3.6 V"));
    }
}
