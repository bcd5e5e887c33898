package org.lcdsmith.ui.build;

import java.nio.file.Path;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.QualifiedName;
import org.lcdsmith.ui.Ids;

/**
 * The folder that saving a design may write in. A project's links are listed in its .project file, so they come with
 * it from whoever made it, and one of them could lead to the user's home. Only a link that the user asked for counts.
 */
public final class Boundary {
    /** Persistent properties stay in the workspace, so no project can bring one along. */
    private static final QualifiedName ASKED_FOR = new QualifiedName(Ids.BUNDLE, "askedFor");

    private Boundary() {}

    /** Notes that the user named this resource as the place to work in. */
    public static void accept(IResource resource) throws CoreException {
        if (resource.isLinked()) {
            resource.setPersistentProperty(ASKED_FOR, resource.getLocationURI().toString());
        }
    }

    /** The project, or the linked folder that the user asked for; behind any other link, the design's own folder. */
    static Path of(IFile design) throws CoreException {
        IResource top = top(design);
        return (top == design || isForeignLink(design) ? design.getLocation().removeLastSegments(1) : top.getLocation())
                .toFile()
                .toPath();
    }

    /** Whether the design lies behind a link that the user did not ask for. */
    static boolean isForeignLink(IFile design) throws CoreException {
        IResource top = top(design);
        return top.isLinked() && !String.valueOf(top.getLocationURI()).equals(top.getPersistentProperty(ASKED_FOR));
    }

    private static IResource top(IFile design) {
        IResource top = design;
        while (!top.isLinked() && top.getType() != IResource.PROJECT) {
            top = top.getParent();
        }
        return top;
    }
}
