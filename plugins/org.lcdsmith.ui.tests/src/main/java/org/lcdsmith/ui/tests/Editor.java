package org.lcdsmith.ui.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;

/** An open text editor. */
record Editor(ITextEditor part) {
    static Editor open(IFile file) throws PartInitException {
        return new Editor((ITextEditor) IDE.openEditor(Ui.page(), file));
    }

    /** Opens a file that is not in the workspace. */
    static Editor open(Path file) throws CoreException {
        return new Editor((ITextEditor) IDE.openEditorOnFileStore(Ui.page(), EFS.getStore(file.toUri())));
    }

    static Editor active() {
        Ui.until("an editor", () -> Ui.page().getActiveEditor() != null);
        return new Editor((ITextEditor) Ui.page().getActiveEditor());
    }

    ProjectionViewer viewer() {
        return (ProjectionViewer) part.getAdapter(ITextViewer.class);
    }

    StyledText widget() {
        return viewer().getTextWidget();
    }

    String text() {
        return viewer().getDocument().get();
    }

    String selection() {
        return ((ITextSelection) viewer().getSelection()).getText();
    }

    int offsetOf(String piece) {
        assertTrue(text().contains(piece), () -> "No " + piece + " in " + text());
        return text().indexOf(piece);
    }

    /** Puts the caret where the bar is in a piece of the text, or selects what is between two bars. */
    Editor at(String marked) {
        int start = offsetOf(marked.replace("|", "")) + marked.indexOf('|');
        part.selectAndReveal(start, Math.max(0, marked.lastIndexOf('|') - marked.indexOf('|') - 1));
        Ui.settle();
        return this;
    }

    Editor type(String text) {
        Ui.type(widget(), text);
        return this;
    }

    void command(String id) {
        Ui.page().activate(part);
        Ui.settle();
        Ui.command(id);
    }

    void save() {
        command(IWorkbenchCommandConstants.FILE_SAVE);
        Ui.awaitBuild();
    }

    void undo() {
        command(IWorkbenchCommandConstants.EDIT_UNDO);
    }

    /** For each underline, the text under it and what it says. */
    List<String> problems() {
        return annotations("org.eclipse.ui.workbench.texteditor.(error|warning)");
    }

    List<String> annotations(String typePattern) {
        IAnnotationModel model = viewer().getVisualAnnotationModel();
        List<String> found = new ArrayList<>();
        model.getAnnotationIterator().forEachRemaining(annotation -> {
            Position position = model.getPosition(annotation);
            if (annotation.getType().matches(typePattern) && position != null) {
                found.add(text().substring(position.offset, position.offset + position.length) + ": "
                        + annotation.getText());
            }
        });
        return found;
    }
}
