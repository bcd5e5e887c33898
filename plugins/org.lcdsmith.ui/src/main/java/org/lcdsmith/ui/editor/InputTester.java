package org.lcdsmith.ui.editor;

import org.eclipse.core.expressions.PropertyTester;
import org.eclipse.core.runtime.Platform;
import org.eclipse.ui.IEditorInput;
import org.lcdsmith.ui.Ids;

/** Tells whether an editor's input is a design, inside the workspace or not. */
public final class InputTester extends PropertyTester {
    @Override
    public boolean test(Object input, String property, Object[] arguments, Object expected) {
        return Platform.getContentTypeManager()
                .getContentType(Ids.CONTENT_TYPE)
                .isAssociatedWith(((IEditorInput) input).getName());
    }
}
