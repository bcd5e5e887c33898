package org.lcdsmith.tests.rig;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lcdsmith.compiler.naming.CNames;
import org.lcdsmith.compiler.program.Program;
import org.lcdsmith.compiler.program.Target;
import org.lcdsmith.ide.preview.Board;

/** Compiles the `c` target for this machine, with the sanitisers, and runs it against an emulated module. */
public final class HostedC {
    public static final List<String> STRICT = Tool.words("-std=c99 -pedantic -Wall -Wextra -Wconversion -Werror");

    private static final List<String> SANITISED =
            Tool.words("-O1 -g -fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all");

    private HostedC() {}

    public static Run run(Program program, List<Call> calls, Path folder) {
        return runStatements(
                program, calls.stream().map(call -> call.inC(program)).toList(), folder);
    }

    /** A frame is taken after each statement. */
    public static Run runStatements(Program program, List<String> statements, Path folder) {
        Designs.generate(program, Target.C, folder);
        String file = CNames.file(program.name());
        Tool.write(
                folder.resolve("test-main.c"),
                "#include <math.h>\n#include <stdio.h>\n#include <stdlib.h>\n#include <string.h>\n#include \"" + file
                        + ".h\"\n"
                        + "#define LOOP " + program.name() + "_port_delay_us(" + Call.LOOP_MICROS
                        + ")\nint main(void) {\n"
                        + statements.stream()
                                .map(statement -> "{ " + statement + " } puts(\"done 0\");\n")
                                .collect(Collectors.joining())
                        + "}\n");
        Tool.run(folder, "gcc", STRICT, SANITISED, "-c", file + ".c");
        Tool.run(
                folder,
                "gcc",
                SANITISED,
                "-O0",
                "-DPREFIX=" + program.name(),
                "test-main.c",
                Tool.copyResource("hosted-port.c", folder),
                file + ".o",
                "-o",
                "firmware");
        Run run = new Run(program);
        Tool.converse(folder, words -> serve(run, words), folder.resolve("firmware"));
        return run;
    }

    private static String serve(Run run, String[] words) {
        Board board = run.board;
        int value = Integer.parseInt(words[1]);
        switch (words[0]) {
            case "rs" -> board.setRs(value != 0);
            case "rw" -> board.setRw(value != 0);
            case "e" -> board.setE(value != 0);
            case "e2" -> board.setE2(value != 0);
            case "backlight" -> board.setBacklight(value != 0);
            case "data" -> board.setData(value);
            case "delay" -> board.delayMicros(value);
            case "done" -> run.endCall();
            case "db7" -> {
                return board.readDb7() ? "1" : "0";
            }
            case "micros" -> {
                return Long.toString(board.micros());
            }
            default -> {
                byte[] bytes = new byte[words.length - 2];
                IntStream.range(0, bytes.length)
                        .forEach(index -> bytes[index] = (byte) Integer.parseInt(words[index + 2]));
                return board.write(value, bytes, bytes.length) ? "1" : "0";
            }
        }
        return "";
    }
}
