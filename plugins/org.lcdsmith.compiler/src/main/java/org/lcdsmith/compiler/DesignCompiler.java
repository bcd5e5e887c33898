package org.lcdsmith.compiler;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.lcdsmith.compiler.diagnostic.Diagnostic;
import org.lcdsmith.compiler.diagnostic.Diagnostics;
import org.lcdsmith.compiler.diagnostic.Place;
import org.lcdsmith.compiler.field.Fields;
import org.lcdsmith.compiler.naming.NameRules;
import org.lcdsmith.compiler.program.Arrangement;
import org.lcdsmith.compiler.program.Connection;
import org.lcdsmith.compiler.program.Footprint;
import org.lcdsmith.compiler.program.Program;
import org.lcdsmith.compiler.program.ScreenPlan;
import org.lcdsmith.compiler.program.Target;
import org.lcdsmith.compiler.screen.ScreenLayout;
import org.lcdsmith.compiler.screen.SlotPlanner;
import org.lcdsmith.compiler.settings.ConnectionSettings;
import org.lcdsmith.compiler.settings.DisplaySettings;
import org.lcdsmith.compiler.settings.Outputs;
import org.lcdsmith.compiler.settings.Settings;
import org.lcdsmith.compiler.settings.StartUp;
import org.lcdsmith.compiler.text.Alphabet;
import org.lcdsmith.compiler.text.Glyphs;
import org.lcdsmith.compiler.text.Shapes;
import org.lcdsmith.compiler.text.Typesetter;
import org.lcdsmith.hardware.DisplaySpec;
import org.lcdsmith.model.Choice;
import org.lcdsmith.model.ChoiceField;
import org.lcdsmith.model.Declaration;
import org.lcdsmith.model.Design;
import org.lcdsmith.model.Field;
import org.lcdsmith.model.Generation;
import org.lcdsmith.model.Glyph;
import org.lcdsmith.model.LcdPackage;
import org.lcdsmith.model.Placement;
import org.lcdsmith.model.ReferenceItem;
import org.lcdsmith.model.Screen;

/** Compiles a design whose syntax is right. */
public final class DesignCompiler {
    private final Design design;
    private final List<ReferenceItem> unresolved;
    private final Diagnostics diagnostics = new Diagnostics();

    private DesignCompiler(Design design) {
        this.design = design;
        unresolved = findUnresolved();
    }

    /**
     * Names that do not resolve are the linker's to report. They leave the result without a program.
     *
     * @param moreTargets targets to check the design for, besides those of its own `generate` lines
     */
    public static Compilation compile(Design design, Set<Target> moreTargets) {
        DesignCompiler compiler = new DesignCompiler(design);
        Optional<Arrangement> arrangement = compiler.arrange(moreTargets);
        Optional<Program> program =
                compiler.diagnostics.errorCount() > 0 ? Optional.empty() : arrangement.flatMap(Arrangement::draft);
        return new Compilation(program, compiler.diagnostics.all(), arrangement, compiler.unresolved);
    }

    private Optional<Arrangement> arrange(Set<Target> moreTargets) {
        NameRules.check(design, diagnostics);
        Settings settings = new Settings(design, diagnostics);
        Outputs outputs = new Outputs(declared(Generation.class), diagnostics);
        Optional<DisplaySpec> found = new DisplaySettings(settings, diagnostics).read(design);
        if (found.isEmpty()) {
            return Optional.empty();
        }
        DisplaySpec display = found.get();
        Map<Target, Place> targets = outputs.targets();
        moreTargets.forEach(target -> targets.putIfAbsent(target, Place.of(design, LcdPackage.Literals.DESIGN__NAME)));
        Connection connection = new ConnectionSettings(settings, display, diagnostics).read(targets);

        Shapes shapes = new Shapes(display);
        Glyphs glyphs = new Glyphs(declared(Glyph.class), shapes, diagnostics);
        Alphabet alphabet = new Alphabet(display.rom(), shapes, glyphs, diagnostics);
        Typesetter typesetter = new Typesetter(alphabet, glyphs, diagnostics);
        Fields fields = new Fields(declared(Field.class), display, shapes, alphabet, typesetter, diagnostics);
        List<ScreenLayout> layouts = declared(Screen.class).stream()
                .map(screen -> new ScreenLayout(screen, display.geometry(), typesetter, fields, diagnostics))
                .toList();
        SlotPlanner planner = new SlotPlanner(layouts, display, diagnostics);
        List<List<Footprint>> footprints =
                layouts.stream().map(ScreenLayout::footprints).toList();
        if (diagnostics.all().stream().map(Diagnostic::code).anyMatch(code -> code.isError() && !code.isMisplacement())
                || !unresolved.isEmpty()) {
            return Optional.of(new Arrangement(display, footprints, Optional.empty()));
        }
        // After a mistake, what looks unused is often only misspelt.
        if (diagnostics.errorCount() == 0) {
            glyphs.reportUnused();
            fields.reportUnused();
        }
        List<ScreenPlan> screens = planner.plan();
        Program draft = new Program(
                design.getName(),
                display,
                connection,
                StartUp.steps(display, connection),
                planner.shapes(),
                fields.characters(),
                fields.plans(),
                screens,
                outputs.all());
        return Optional.of(new Arrangement(display, footprints, Optional.of(draft)));
    }

    private List<ReferenceItem> findUnresolved() {
        return Stream.concat(
                        declared(Screen.class).stream()
                                .flatMap(screen -> screen.getPlacements().stream())
                                .map(Placement::getItems),
                        declared(ChoiceField.class).stream()
                                .flatMap(field -> field.getChoices().stream())
                                .map(Choice::getItems))
                .flatMap(List::stream)
                .filter(item -> item instanceof ReferenceItem reference
                        && reference.getTarget().eIsProxy())
                .map(ReferenceItem.class::cast)
                .toList();
    }

    private <T extends Declaration> List<T> declared(Class<T> kind) {
        return design.getDeclarations().stream()
                .filter(kind::isInstance)
                .map(kind::cast)
                .toList();
    }
}
