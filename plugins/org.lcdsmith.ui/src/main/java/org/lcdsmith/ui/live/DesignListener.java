package org.lcdsmith.ui.live;

import org.lcdsmith.dsl.analysis.Analysis;

/** Hears of a {@link LiveDesign}, on the UI thread. */
public interface DesignListener {
    /** The analysis is of the text that the editor holds at this moment. */
    default void analysed(Analysis analysis) {}

    /** Comes after {@link #analysed} too, and never while the analysis is behind the text. */
    default void caretMoved(Analysis analysis, int offset) {}

    /** The program, the chosen screen or a tried value has changed. */
    default void benchChanged() {}
}
