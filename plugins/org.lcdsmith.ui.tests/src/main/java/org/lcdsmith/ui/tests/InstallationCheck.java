package org.lcdsmith.ui.tests;

import org.eclipse.core.runtime.Platform;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.function.Executable;

/** Run by releng/installation in an Eclipse that got LCDsmith from the update site. Its exit status is the verdict. */
public final class InstallationCheck implements IStartup {
    @Override
    public void earlyStartup() {
        if (Boolean.getBoolean("lcdsmith.checkInstallation")) {
            PlatformUI.getWorkbench().getDisplay().asyncExec(InstallationCheck::check);
        }
    }

    private static void check() {
        int status = 1;
        try {
            PreviewTest preview = new PreviewTest();
            run(preview, preview::typingADotLightsItBeforeSaving);
            BuilderTest builder = new BuilderTest();
            run(builder, builder::openingWritesNothingAndSavingGenerates);
            status = 0;
        } catch (Throwable failure) {
            Platform.getLog(InstallationCheck.class).error("LCDsmith does not work where it was installed", failure);
        } finally {
            System.exit(status);
        }
    }

    private static void run(WorkbenchFixture fixture, Executable test) throws Throwable {
        fixture.openProject();
        test.execute();
        fixture.deleteProjects();
    }
}
