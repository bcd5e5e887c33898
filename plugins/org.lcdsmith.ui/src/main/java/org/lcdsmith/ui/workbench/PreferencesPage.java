package org.lcdsmith.ui.workbench;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.preference.BooleanFieldEditor;
import org.eclipse.jface.preference.FieldEditorPreferencePage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;
import org.eclipse.ui.dialogs.PreferencesUtil;
import org.lcdsmith.ui.Ids;
import org.lcdsmith.ui.Preference;

/** The switches, and a link to the colours. */
public final class PreferencesPage extends FieldEditorPreferencePage implements IWorkbenchPreferencePage {
    public PreferencesPage() {
        super(GRID);
    }

    @Override
    public void init(IWorkbench workbench) {
        setPreferenceStore(Preference.store());
    }

    @Override
    protected void createFieldEditors() {
        for (Preference preference : Preference.values()) {
            addField(new BooleanFieldEditor(preference.key(), preference.label(), getFieldEditorParent()));
        }
        Link colours = new Link(getFieldEditorParent(), SWT.NONE);
        colours.setText("The colours of the text are in <a>Colors and Fonts</a>.");
        GridDataFactory.swtDefaults().indent(0, 10).applyTo(colours);
        colours.addListener(
                SWT.Selection,
                event -> PreferencesUtil.createPreferenceDialogOn(
                        getShell(),
                        "org.eclipse.ui.preferencePages.ColorsAndFonts",
                        null,
                        "selectCategory:" + Ids.BUNDLE + ".colours"));
    }
}
