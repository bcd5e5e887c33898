package org.lcdsmith.ui.live;

import org.lcdsmith.dsl.analysis.Analysis;
import org.lcdsmith.ide.caret.Caret;

/** Hears of a {@link LiveDesign}, on the UI thread. */
public interface DesignListener {
    /** The analysis is of the text that the editor holds at this moment. */
    default void analysed(Analysis analysis) {}

    /** Comes after {@link #analysed} too, and never while the analysis is behind the text. */
    default void caretMoved(Analysis analysis, Caret caret) {}

    /** The program, the chosen screen or a tried value has changed. */
    default void benchChanged() {}
}
