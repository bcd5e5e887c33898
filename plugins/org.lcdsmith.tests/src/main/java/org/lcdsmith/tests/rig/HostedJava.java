package org.lcdsmith.tests.rig;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.eclipse.jdt.annotation.Nullable;
import org.lcdsmith.compiler.naming.JavaNames;
import org.lcdsmith.compiler.program.FieldPlan;
import org.lcdsmith.compiler.program.Program;
import org.lcdsmith.compiler.program.Target;
import org.lcdsmith.ide.preview.Board;

/** Compiles the `java` target with every warning as an error, and runs it against an emulated module. */
public final class HostedJava {
    private final Program program;
    private final Object design;
    private final Run run;

    public HostedJava(Program program, Path folder) {
        this.program = program;
        run = new Run(program);
        ClassLoader loader = compile(Designs.generate(program, Target.JAVA, folder), folder, "");
        try {
            // The generated files have their own copy of the bus interfaces, whose methods are the board's.
            Class<?> busType = loader.loadClass(program.connection().backpack().isPresent() ? "LcdI2cBus" : "LcdBus");
            Object bus = Proxy.newProxyInstance(
                    loader,
                    new Class<?>[] {busType},
                    (proxy, method, arguments) -> Board.class
                            .getMethod(method.getName(), method.getParameterTypes())
                            .invoke(run.board, arguments));
            design = loader.loadClass(JavaNames.designClass(program.name()))
                    .getConstructor(busType)
                    .newInstance(bus);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    public static Run run(Program program, List<Call> calls, Path folder) {
        HostedJava hosted = new HostedJava(program, folder);
        calls.forEach(hosted::call);
        return hosted.run;
    }

    /** @param classPath empty for code that must need nothing beyond Java 8 */
    public static ClassLoader compile(List<Path> sources, Path folder, String classPath) {
        Path classes = folder.resolve("classes");
        List<String> arguments = new ArrayList<>(Tool.words(
                "-Xlint:all,-path -Werror -proc:none -encoding US-ASCII --release " + (classPath.isEmpty() ? 8 : 17)));
        arguments.addAll(
                List.of("-cp", classPath.isEmpty() ? classes.toString() : classPath, "-d", classes.toString()));
        sources.forEach(source -> arguments.add(source.toString()));
        ByteArrayOutputStream complaints = new ByteArrayOutputStream();
        if (ToolProvider.getSystemJavaCompiler().run(null, complaints, complaints, arguments.toArray(String[]::new))
                != 0) {
            throw new IllegalStateException(complaints.toString(StandardCharsets.UTF_8));
        }
        try {
            return new URLClassLoader(new URL[] {classes.toUri().toURL()}, HostedJava.class.getClassLoader());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Run run() {
        return run;
    }

    public void call(Call call) {
        switch (call.kind()) {
            case INIT, RESTORE, TICK -> invoke(call.kind().name().toLowerCase(Locale.ROOT));
            case DISPLAY, BACKLIGHT ->
                invoke(call.kind().name().toLowerCase(Locale.ROOT), Boolean.valueOf(call.value()));
            case SHOW -> invoke(JavaNames.showMethod(call.name()));
            case SET -> invoke(JavaNames.setter(call.name()), argument(call));
            case POLL, DRAIN -> call.loop(() -> Boolean.TRUE.equals(invoke("poll")), run.board);
        }
        run.endCall();
    }

    /** Calls a method of the design's class, and throws what it throws. */
    public @Nullable Object invoke(String name, @Nullable Object... arguments) {
        try {
            return method(name).invoke(design, arguments);
        } catch (InvocationTargetException e) {
            throw e.getCause() instanceof RuntimeException thrown ? thrown : new IllegalStateException(e);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }

    private Object argument(Call call) {
        FieldPlan field = program.field(call.name()).orElseThrow();
        if (field instanceof FieldPlan.Selection) {
            Object[] options =
                    method(JavaNames.setter(call.name())).getParameterTypes()[0].getEnumConstants();
            return Stream.of(Objects.requireNonNull(options))
                    .filter(option -> option.toString().equals(JavaNames.constant(call.value())))
                    .findFirst()
                    .orElseThrow();
        }
        return field instanceof FieldPlan.Text ? call.value() : Double.valueOf(call.value());
    }

    private Method method(String name) {
        return Stream.of(design.getClass().getMethods())
                .filter(method -> method.getName().equals(name))
                .findFirst()
                .orElseThrow();
    }
}
