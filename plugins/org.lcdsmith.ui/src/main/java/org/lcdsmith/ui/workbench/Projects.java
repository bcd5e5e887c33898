package org.lcdsmith.ui.workbench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.lcdsmith.ui.build.Boundary;
import org.lcdsmith.ui.build.DesignBuilder;

/** Brings a folder or file into the workspace. Only a folder of the workspace itself gets a .project file. */
final class Projects {
    private static final String FIRST_EXAMPLE = "thermostat.lcd";

    private Projects() {}

    static IResource bringIn(Path given) throws CoreException, IOException {
        if (!Files.exists(given)) {
            throw new IOException("there is no such file or folder.");
        }
        Path path = given.toRealPath();
        IWorkspaceRoot root = ResourcesPlugin.getWorkspace().getRoot();
        IResource resource;
        if (Files.isDirectory(path)
                && root.getLocation().toFile().toPath().toRealPath().equals(path.getParent())) {
            resource = open(root.getProject(nameOf(path)));
        } else {
            Optional<IResource> known = known(root, path);
            resource = known.isPresent() ? known.get() : link(root, path);
        }
        Boundary.accept(resource);
        resource.refreshLocal(IResource.DEPTH_INFINITE, null);
        DesignBuilder.addTo(resource.getProject());
        // Ctrl+C in the terminal ends Eclipse without saving, and the next start would not know the project.
        root.getWorkspace().save(true, null);
        return resource;
    }

    /** The design itself, or in a folder the one to start with. */
    static Optional<IFile> firstDesign(IResource resource) throws CoreException {
        List<IFile> designs = new ArrayList<>();
        resource.accept(member -> {
            if (member instanceof IFile file && (member == resource || DesignBuilder.isDesign(file))) {
                designs.add(file);
            }
            return true;
        });
        return designs.stream()
                .min(Comparator.comparing((IFile file) -> file.getFullPath().segmentCount())
                        .thenComparing(file -> !file.getName().equals(FIRST_EXAMPLE))
                        .thenComparing(IFile::getName));
    }

    private static Optional<IResource> known(IWorkspaceRoot root, Path path) {
        IResource[] found = Files.isDirectory(path)
                ? root.findContainersForLocationURI(path.toUri())
                : root.findFilesForLocationURI(path.toUri());
        return Stream.of(found)
                .filter(each -> each.getProject() != null && each.getProject().isOpen())
                .findFirst();
    }

    private static IResource link(IWorkspaceRoot root, Path path) throws CoreException {
        String name = nameOf(path);
        String stem = Files.isDirectory(path) ? name : name.replaceFirst("(?<=.)\\.[^.]*$", "");
        IProject project = root.getProject(stem);
        for (int number = 2;
                project.exists()
                        || root.getLocation().append(project.getName()).toFile().exists();
                number++) {
            project = root.getProject(stem + " " + number);
        }
        open(project);
        if (Files.isDirectory(path)) {
            project.getFolder(name).createLink(path.toUri(), IResource.NONE, null);
        } else {
            project.getFile(name).createLink(path.toUri(), IResource.NONE, null);
        }
        return project.findMember(name);
    }

    private static IProject open(IProject project) throws CoreException {
        // A fresh copy of the examples has lost the description that the workspace remembers.
        if (project.exists()
                && !project.getLocation()
                        .append(IProjectDescription.DESCRIPTION_FILE_NAME)
                        .toFile()
                        .exists()) {
            project.delete(false, true, null);
        }
        if (!project.exists()) {
            project.create(null);
        }
        project.open(null);
        if (project.getDefaultCharset(false) == null) {
            project.setDefaultCharset("UTF-8", null);
        }
        return project;
    }

    private static String nameOf(Path path) {
        return path.getFileName() == null ? "root" : path.getFileName().toString();
    }
}
