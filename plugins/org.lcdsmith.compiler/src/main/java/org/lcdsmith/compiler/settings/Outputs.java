package org.lcdsmith.compiler.settings;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.lcdsmith.compiler.diagnostic.Code;
import org.lcdsmith.compiler.diagnostic.Diagnostics;
import org.lcdsmith.compiler.diagnostic.Place;
import org.lcdsmith.compiler.diagnostic.Words;
import org.lcdsmith.compiler.naming.JavaNames;
import org.lcdsmith.compiler.program.Output;
import org.lcdsmith.compiler.program.Target;
import org.lcdsmith.model.Generation;
import org.lcdsmith.model.LcdPackage.Literals;

/** The `generate` lines of a design. */
public final class Outputs {
    private final List<Output> outputs = new ArrayList<>();
    private final Map<Target, Place> targets = new EnumMap<>(Target.class);
    private final Set<List<Object>> destinations = new HashSet<>();

    public Outputs(List<Generation> generations, Diagnostics diagnostics) {
        generations.forEach(generation -> read(generation, diagnostics));
    }

    public List<Output> all() {
        return List.copyOf(outputs);
    }

    /** Each target that is named, with the first place that names it. */
    public Map<Target, Place> targets() {
        return new EnumMap<>(targets);
    }

    private void read(Generation generation, Diagnostics diagnostics) {
        Target target = Target.valueOf(generation.getTarget().name());
        String javaPackage = generation.getPackageName() == null ? "" : generation.getPackageName();
        Place packagePlace = Place.of(generation, Literals.GENERATION__PACKAGE_NAME);
        Place directoryPlace = Place.of(generation, Literals.GENERATION__DIRECTORY);
        // A design written on Windows means the same folders elsewhere.
        String directory = generation.getDirectory().replace('\\', '/');
        if (!javaPackage.isEmpty() && !target.isJava()) {
            diagnostics.add(
                    Code.INVALID_OUTPUT,
                    packagePlace,
                    "the `" + target.keyword() + "` target has no packages",
                    "Remove `package`.");
        } else if (!JavaNames.isPackage(javaPackage)) {
            diagnostics.add(
                    Code.INVALID_OUTPUT,
                    packagePlace,
                    Words.quote(javaPackage) + " is not a Java package",
                    JavaNames.PACKAGE_HELP);
        }
        if (directory.chars().anyMatch(Character::isISOControl)) {
            diagnostics.add(
                    Code.INVALID_OUTPUT,
                    directoryPlace,
                    "the name of this folder has a control character",
                    "Remove it.");
        } else if (directory.codePoints().anyMatch(point -> Character.getType(point) == Character.SURROGATE)) {
            diagnostics.add(
                    Code.INVALID_OUTPUT,
                    directoryPlace,
                    "the name of this folder has half of a surrogate pair",
                    "Type the character itself, or remove the escape.");
        } else if (directory.equals("~") || directory.startsWith("~/")) {
            diagnostics.add(
                    Code.INVALID_OUTPUT,
                    directoryPlace,
                    "`~` does not stand for the home folder here",
                    "Give a path relative to the design.");
        } else if (!destinations.add(List.of(target.isJava(), folders(directory), javaPackage))) {
            diagnostics.add(
                    Code.INVALID_OUTPUT,
                    directoryPlace,
                    "an earlier `generate` line writes files of the same names into this folder",
                    "Give each target a folder of its own.");
        }
        outputs.add(new Output(target, directory, javaPackage));
        targets.putIfAbsent(target, Place.of(generation, Literals.GENERATION__TARGET));
    }

    private static List<String> folders(String directory) {
        List<String> folders = new ArrayList<>();
        for (String folder : directory.split("/")) {
            if (folder.equals("..")
                    && !folders.isEmpty()
                    && !folders.get(folders.size() - 1).equals("..")) {
                folders.remove(folders.size() - 1);
            } else if (!folder.equals(".") && (!folder.isEmpty() || folders.isEmpty() && directory.startsWith("/"))) {
                folders.add(folder);
            }
        }
        return folders;
    }
}
