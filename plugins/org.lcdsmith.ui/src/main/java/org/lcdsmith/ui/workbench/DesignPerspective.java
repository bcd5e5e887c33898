package org.lcdsmith.ui.workbench;

import java.util.List;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.lcdsmith.ui.Ids;

/** The text in the middle, its preview beside it, and the tools below the preview. */
public final class DesignPerspective implements IPerspectiveFactory {
    private static final List<String> TOOLS =
            List.of(Ids.GLYPH_VIEW, Ids.BUNDLE + ".values", Ids.BUNDLE + ".characters", Ids.BUNDLE + ".slots");
    private static final String BUS = Ids.BUNDLE + ".bus";

    @Override
    public void createInitialLayout(IPageLayout layout) {
        String editors = layout.getEditorArea();
        // The bus needs the whole width, so it takes no room until it is opened.
        layout.createPlaceholderFolder("bus", IPageLayout.BOTTOM, 0.56f, editors)
                .addPlaceholder(BUS);
        layout.createFolder("projects", IPageLayout.LEFT, 0.17f, editors).addView(IPageLayout.ID_PROJECT_EXPLORER);
        layout.createFolder("outline", IPageLayout.BOTTOM, 0.45f, "projects").addView(IPageLayout.ID_OUTLINE);
        layout.createFolder("preview", IPageLayout.RIGHT, 0.48f, editors).addView(Ids.PREVIEW);
        TOOLS.forEach(layout.createFolder("tools", IPageLayout.BOTTOM, 0.54f, "preview")::addView);
        layout.createFolder("problems", IPageLayout.BOTTOM, 0.82f, editors).addView(IPageLayout.ID_PROBLEM_VIEW);

        layout.addShowViewShortcut(Ids.PREVIEW);
        TOOLS.forEach(layout::addShowViewShortcut);
        List.of(BUS, IPageLayout.ID_OUTLINE, IPageLayout.ID_PROBLEM_VIEW, IPageLayout.ID_PROJECT_EXPLORER)
                .forEach(layout::addShowViewShortcut);
        layout.addNewWizardShortcut(Ids.BUNDLE + ".newDesign");
        layout.addNewWizardShortcut("org.eclipse.ui.wizards.new.folder");
        layout.addNewWizardShortcut("org.eclipse.ui.wizards.new.file");
    }
}
