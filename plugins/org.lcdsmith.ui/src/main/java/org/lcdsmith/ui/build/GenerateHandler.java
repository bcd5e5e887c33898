package org.lcdsmith.ui.build;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.ide.ResourceUtil;
import org.lcdsmith.compiler.program.Program;
import org.lcdsmith.dsl.analysis.Analysis;
import org.lcdsmith.files.FileException;
import org.lcdsmith.generator.Sources;
import org.lcdsmith.ui.Failures;
import org.lcdsmith.ui.Ids;
import org.lcdsmith.ui.live.DesignFiles;
import org.lcdsmith.ui.live.DesignHandler;
import org.lcdsmith.ui.live.LiveDesign;
import org.lcdsmith.ui.live.StatusLine;
import org.lcdsmith.ui.widgets.UiThread;

/** The Generate command. Because the user asks for it, it may write outside the project. */
public final class GenerateHandler extends DesignHandler {
    private static final String TITLE = "Generate Sources";

    @Override
    protected void run(LiveDesign design, Analysis analysis, IEditorPart editor) {
        Shell shell = editor.getSite().getShell();
        Optional<Path> location = DesignFiles.locationOf(design.viewer().getDocument());
        Optional<String> obstacle = obstacle(analysis, location);
        if (obstacle.isPresent()) {
            Failures.show(shell, TITLE, obstacle.get());
        } else if (editor.getSite().getPage().saveEditor(editor, false)) {
            Optional<IFile> file = Optional.ofNullable(ResourceUtil.getFile(editor.getEditorInput()));
            generate(
                    shell,
                    analysis.program().orElseThrow(),
                    location.orElseThrow().getParent(),
                    file);
        }
    }

    private static Optional<String> obstacle(Analysis analysis, Optional<Path> location) {
        if (location.isEmpty()) {
            return Optional.of("Save the design on the local disk first.");
        }
        if (analysis.program().isEmpty()) {
            return Optional.of("The design has errors, so nothing was generated. Mend what is underlined.");
        }
        return analysis.program().get().outputs().isEmpty()
                ? Optional.of(
                        "The design does not say what to generate. Add a line such as:\n\ngenerate c to \"generated\"")
                : Optional.empty();
    }

    private static void generate(Shell shell, Program program, Path folder, Optional<IFile> design) {
        UiThread ui = UiThread.of(shell);
        Job job = Job.create(TITLE, (ICoreRunnable) monitor -> {
            try {
                Sources sources = new Sources(program, program.outputs(), folder);
                sources.write();
                if (design.isPresent() && design.get().exists()) {
                    // The build of the save must not come later and put back its refusal to write outside.
                    design.get()
                            .getProject()
                            .build(IncrementalProjectBuilder.INCREMENTAL_BUILD, Ids.BUILDER, null, null);
                    Markers.clearFailures(design.get());
                    Generation.reveal(design.get(), folder, sources.paths());
                }
                ui.later(() -> StatusLine.say(sources.paths().size() + " generated files are up to date."));
            } catch (FileException e) {
                ui.later(() -> Failures.show(shell, TITLE, Failures.sentence(e.getMessage(), e.help())));
            }
        });
        job.setRule(ResourcesPlugin.getWorkspace().getRoot());
        job.schedule();
    }
}
