package org.lcdsmith.ide.lsp;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.lcdsmith.compiler.program.Target;
import org.lcdsmith.compiler.settings.ModuleNames;
import org.lcdsmith.hardware.Catalogue;
import org.lcdsmith.ide.glyph.StarterIcons;
import org.lcdsmith.ide.starter.NewDesign;

/** The choices for a new design, and its text. */
final class Starters {
    private Starters() {}

    static Results.Catalogue catalogue() {
        return new Results.Catalogue(
                ModuleNames.all().stream()
                        .map(name ->
                                entry(name, Catalogue.module(name).orElseThrow().description()))
                        .toList(),
                Stream.of(NewDesign.Bus.values())
                        .map(bus -> entry(bus.name(), bus.label()))
                        .toList(),
                Stream.of(Target.values())
                        .map(target -> entry(target.keyword(), NewDesign.describe(target)))
                        .toList(),
                StarterIcons.all().stream()
                        .map(icon -> new Results.Entry(
                                icon.name(), "starter icon", icon.bitmap().rows()))
                        .toList());
    }

    static String design(Params.NewDesign params) {
        return NewDesign.text(
                NewDesign.nameFor(Errors.required(params.fileName(), "fileName")),
                chosen(ModuleNames.all().stream(), params.module(), "module"),
                chosen(Stream.of(NewDesign.Bus.values()), params.bus(), "bus"),
                chosen(Stream.of(Target.values()), params.target(), "target"));
    }

    private static <T> T chosen(Stream<T> choices, @Nullable String name, String member) {
        return choices.filter(choice -> String.valueOf(choice).equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> Errors.invalid("The `" + member + "` is none of those in the catalogue."));
    }

    private static Results.Entry entry(String name, String detail) {
        return new Results.Entry(name, detail, List.of());
    }
}
