package org.lcdsmith.ui.wizard;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.lang.reflect.InvocationTargetException;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.actions.WorkspaceModifyOperation;
import org.eclipse.ui.dialogs.WizardNewFileCreationPage;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.lcdsmith.ide.starter.NewDesign;
import org.lcdsmith.ui.Failures;
import org.lcdsmith.ui.Ids;
import org.lcdsmith.ui.build.DesignBuilder;

/** Makes a design that renders and generates as it is, in any kind of project. */
public final class NewDesignWizard extends BasicNewResourceWizard {
    private final HardwarePage hardware = new HardwarePage();
    private Optional<WizardNewFileCreationPage> place = Optional.empty();

    @Override
    public void addPages() {
        setWindowTitle("New LCD Design");
        WizardNewFileCreationPage page = new WizardNewFileCreationPage("place", selection) {
            @Override
            protected InputStream getInitialContents() {
                return new ByteArrayInputStream(
                        hardware.text(NewDesign.nameFor(getFileName())).getBytes(StandardCharsets.UTF_8));
            }
        };
        page.setTitle("File");
        page.setDescription("Choose the project or folder. The sources are generated beside the design.");
        page.setFileExtension(Ids.FILE_EXTENSION);
        page.setFileName("display." + Ids.FILE_EXTENSION);
        place = Optional.of(page);
        addPage(hardware);
        addPage(page);
    }

    @Override
    public boolean performFinish() {
        IFile file = place.orElseThrow().createNewFile();
        if (file == null) {
            return false;
        }
        try {
            // One operation, so that no build comes between the two. It may have to wait for a build to end.
            getContainer().run(true, false, new WorkspaceModifyOperation() {
                @Override
                protected void execute(IProgressMonitor monitor) throws CoreException {
                    DesignBuilder.addTo(file.getProject());
                    DesignBuilder.noteSaved(file);
                    file.touch(null);
                }
            });
            selectAndReveal(file);
            IWorkbenchPage page = getWorkbench().getActiveWorkbenchWindow().getActivePage();
            page.showView(Ids.PREVIEW, null, IWorkbenchPage.VIEW_VISIBLE);
            IDE.openEditor(page, file);
        } catch (CoreException | InvocationTargetException | InterruptedException e) {
            Throwable cause = e instanceof InvocationTargetException wrapper ? wrapper.getTargetException() : e;
            Failures.show(
                    getShell(), getWindowTitle(), file.getName() + " was made, but not opened: " + cause.getMessage());
        }
        return true;
    }
}
