package org.lcdsmith.ui.build;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.core.resources.ICommand;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.lcdsmith.dsl.analysis.Analysis;
import org.lcdsmith.dsl.analysis.Limits;
import org.lcdsmith.dsl.file.DesignText;
import org.lcdsmith.files.FileException;
import org.lcdsmith.ide.source.Language;
import org.lcdsmith.ui.Failures;
import org.lcdsmith.ui.Ids;
import org.lcdsmith.ui.Preference;

/**
 * Marks the problems of every design, and generates from those whose content has changed. A design that merely
 * appears, as when a project is opened or imported, writes nothing.
 */
public final class DesignBuilder extends IncrementalProjectBuilder {
    /** Set on a saved file, because a full build has no delta to tell of the save. */
    private static final QualifiedName SAVED = new QualifiedName(Ids.BUNDLE, "saved");

    /** Does nothing if the project has the builder already. */
    public static void addTo(IProject project) throws CoreException {
        if (!isIn(project)) {
            IProjectDescription description = project.getDescription();
            List<ICommand> commands = new ArrayList<>(List.of(description.getBuildSpec()));
            ICommand command = description.newCommand();
            command.setBuilderName(Ids.BUILDER);
            // First, so that the C and Java builders see what it generates.
            commands.add(0, command);
            description.setBuildSpec(commands.toArray(ICommand[]::new));
            project.setDescription(description, null);
        }
    }

    static boolean isIn(IProject project) throws CoreException {
        return Stream.of(project.getDescription().getBuildSpec())
                .anyMatch(command -> Ids.BUILDER.equals(command.getBuilderName()));
    }

    /** Has the next build of the file generate from it. */
    public static void noteSaved(IFile file) throws CoreException {
        file.setSessionProperty(SAVED, true);
    }

    public static boolean isDesign(IResource resource) {
        return resource.getType() == IResource.FILE && Ids.FILE_EXTENSION.equalsIgnoreCase(resource.getFileExtension());
    }

    static boolean hasNewContent(IResourceDelta delta) {
        return delta.getKind() == IResourceDelta.CHANGED && (delta.getFlags() & IResourceDelta.CONTENT) != 0;
    }

    @Override
    @NonNullByDefault({})
    protected IProject[] build(int kind, Map<String, String> arguments, IProgressMonitor monitor) throws CoreException {
        Map<IFile, Boolean> changed = designs(kind == FULL_BUILD ? null : getDelta(getProject()));
        SubMonitor progress = SubMonitor.convert(monitor, changed.size());
        for (Map.Entry<IFile, Boolean> design : changed.entrySet()) {
            progress.split(1);
            IFile file = design.getKey();
            if (file.exists()) {
                build(
                        file,
                        file.getSessionProperty(SAVED) != null || design.getValue() && !Boundary.isForeignLink(file));
                file.setSessionProperty(SAVED, null);
            }
        }
        return null;
    }

    @Override
    protected void clean(IProgressMonitor monitor) throws CoreException {
        Markers.clear(getProject());
    }

    /** The designs to look at, and for each whether its content has changed. */
    private Map<IFile, Boolean> designs(@Nullable IResourceDelta delta) throws CoreException {
        Map<IFile, Boolean> designs = new LinkedHashMap<>();
        if (delta == null) {
            getProject().accept(resource -> {
                if (isDesign(resource)) {
                    designs.put((IFile) resource, false);
                }
                return !resource.isDerived();
            });
        } else {
            delta.accept(change -> {
                if (isDesign(change.getResource())) {
                    designs.put((IFile) change.getResource(), hasNewContent(change));
                }
                return !change.getResource().isDerived();
            });
        }
        return designs;
    }

    private static void build(IFile file, boolean saved) throws CoreException {
        Markers.clear(file);
        DesignText text;
        try (InputStream in = file.getContents(true)) {
            byte[] bytes = in.readNBytes(Limits.MOST_BYTES + 1);
            if (bytes.length > Limits.MOST_BYTES) {
                Markers.add(file, "", List.of(Limits.tooManyBytes()));
                return;
            }
            text = DesignText.decode(bytes);
        } catch (IOException | CoreException e) {
            Markers.addFailure(file, "The file cannot be read. Check its permissions, then refresh the project.");
            return;
        }
        if (text.problem().isPresent()) {
            Markers.add(file, text.text(), List.of(text.problem().get()));
            return;
        }
        Analysis analysis = Language.analyse(text.text());
        Markers.add(file, text.text(), analysis.problems());
        if (saved && Preference.GENERATE_ON_SAVE.isOn() && analysis.program().isPresent()) {
            try {
                Generation.insideProject(file, analysis.program().get());
            } catch (FileException e) {
                Markers.addFailure(file, Failures.sentence(e.getMessage(), e.help()));
            }
        }
    }
}
