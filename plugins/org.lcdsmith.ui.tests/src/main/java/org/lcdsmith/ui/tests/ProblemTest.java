package org.lcdsmith.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.function.Supplier;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.RGB;
import org.junit.jupiter.api.Test;

class ProblemTest extends WorkbenchFixture {
    @Test
    void aMistakeIsUnderlinedWithItsHelpUntilItIsMended() throws CoreException {
        Editor editor = open(DESIGN).at("row 0: box|").type("y");
        Ui.untilContains(
                "boxy: There is no glyph or field `boxy` [unknown-name]\nDid you mean `box`?", editor::problems);
        editor.undo();
        Ui.untilEquals(List.of(), editor::problems);
    }

    @Test
    void aSavedMistakeIsUnderlinedOnce() throws CoreException {
        Editor editor = open(DESIGN).at("3: level|").type(", nothing");
        editor.save();
        Ui.untilContains("[unknown-name]", () -> markers(project));
        assertEquals(1, editor.problems().size(), editor.problems()::toString);
    }

    @Test
    void openingACommentRecoloursTheLinesBelow() throws CoreException {
        Editor editor = open(DESIGN + "/* end */");
        Supplier<RGB> colour = () -> editor.widget()
                .getStyleRangeAtOffset(editor.offsetOf("screen second"))
                .foreground
                .getRGB();
        assertEquals(JFaceResources.getColorRegistry().getRGB("org.lcdsmith.ui.colour.keyword"), colour.get());
        editor.at("|field level").type("/*");
        assertEquals(JFaceResources.getColorRegistry().getRGB("org.lcdsmith.ui.colour.comment"), colour.get());
    }
}
