package org.lcdsmith.ui.build;

import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.LocationKind;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.lcdsmith.ui.Failures;

/** Gives a project the builder when a design in it is first saved, so that designs work in any kind of project. */
public final class SaveWatcher implements IResourceChangeListener {
    private static final SaveWatcher INSTANCE = new SaveWatcher();

    private SaveWatcher() {}

    /** May be called again and again: the workspace keeps a listener once. */
    public static void start() {
        ResourcesPlugin.getWorkspace().addResourceChangeListener(INSTANCE, IResourceChangeEvent.POST_CHANGE);
    }

    @Override
    public void resourceChanged(IResourceChangeEvent event) {
        try {
            event.getDelta().accept(delta -> {
                IResource resource = delta.getResource();
                if (DesignBuilder.isDesign(resource) && DesignBuilder.hasNewContent(delta) && isOpen(resource)) {
                    DesignBuilder.noteSaved((IFile) resource);
                    if (!DesignBuilder.isIn(resource.getProject())) {
                        addBuilder(resource.getProject());
                    }
                }
                return true;
            });
        } catch (CoreException e) {
            Failures.log("A saved design could not be handed to the builder", e);
        }
    }

    private static boolean isOpen(IResource file) {
        return FileBuffers.getTextFileBufferManager().getTextFileBuffer(file.getFullPath(), LocationKind.IFILE) != null;
    }

    /** In a job, because the workspace is locked while it tells of changes. */
    private static void addBuilder(IProject project) {
        Job job = Job.createSystem("Adding the LCDsmith builder", (ICoreRunnable) monitor -> {
            if (project.isOpen()) {
                DesignBuilder.addTo(project);
            }
        });
        job.setRule(project.getWorkspace().getRoot());
        job.schedule();
    }
}
