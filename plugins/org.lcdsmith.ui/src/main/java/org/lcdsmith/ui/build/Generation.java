package org.lcdsmith.ui.build;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.lcdsmith.compiler.program.Program;
import org.lcdsmith.files.FileException;
import org.lcdsmith.generator.Sources;

/** Writes a design's sources and has the workspace show them. */
final class Generation {
    private Generation() {}

    /** Writes nothing if any of the sources would lie outside the project. */
    static void insideProject(IFile design, Program program) throws FileException, CoreException {
        IPath location = design.getLocation();
        if (location == null) {
            Markers.addFailure(design, "Sources can be generated only from a design on the local disk.");
            return;
        }
        Path folder = location.toFile().toPath().getParent();
        Sources sources = new Sources(program, program.outputs(), folder);
        sources.requireInside(Boundary.of(design));
        sources.write();
        reveal(design, folder, sources.paths());
    }

    /** Refreshes these files wherever the workspace holds them. */
    static void reveal(IFile design, Path folder, List<Path> files) throws CoreException {
        IProject project = design.getProject();
        for (Path path : files) {
            if (design.isLinked() && path.startsWith(folder)) {
                linkBeside(design, folder.resolve(folder.relativize(path).getName(0)));
            }
            for (IFile file : project.getWorkspace().getRoot().findFilesForLocationURI(path.toUri())) {
                outermostUnknown(file).refreshLocal(IResource.DEPTH_INFINITE, null);
            }
        }
    }

    /** The neighbours of a linked file are not in the workspace until they are linked too. */
    private static void linkBeside(IFile design, Path output) throws CoreException {
        IPath name = new org.eclipse.core.runtime.Path(output.getFileName().toString());
        IContainer parent = design.getParent();
        if (parent.exists(name)) {
            return;
        }
        if (Files.isDirectory(output)) {
            parent.getFolder(name).createLink(output.toUri(), IResource.NONE, null);
        } else {
            parent.getFile(name).createLink(output.toUri(), IResource.NONE, null);
        }
    }

    private static IResource outermostUnknown(IFile file) {
        IResource resource = file;
        while (!resource.getParent().exists()) {
            resource = resource.getParent();
        }
        return resource;
    }
}
