package org.lcdsmith.ui.workbench;

import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.lcdsmith.ui.Ids;

/** The text in the middle and its preview beside it. The other views are placed in plugin.xml. */
public final class DesignPerspective implements IPerspectiveFactory {
    @Override
    public void createInitialLayout(IPageLayout layout) {
        String editors = layout.getEditorArea();
        layout.createFolder("projects", IPageLayout.LEFT, 0.17f, editors).addView(IPageLayout.ID_PROJECT_EXPLORER);
        layout.createFolder("preview", IPageLayout.RIGHT, 0.52f, editors).addView(Ids.PREVIEW);
        layout.createFolder("problems", IPageLayout.BOTTOM, 0.82f, editors).addView(IPageLayout.ID_PROBLEM_VIEW);
    }
}
