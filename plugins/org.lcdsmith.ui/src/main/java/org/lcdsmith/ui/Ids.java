package org.lcdsmith.ui;

/** The identifiers in plugin.xml that the code needs too. */
public final class Ids {
    public static final String BUNDLE = "org.lcdsmith.ui";
    public static final String CONTENT_TYPE = BUNDLE + ".design";
    public static final String FILE_EXTENSION = "lcd";
    public static final String BUILDER = BUNDLE + ".builder";
    public static final String PROBLEM_MARKER = BUNDLE + ".problem";
    public static final String GENERATION_MARKER = BUNDLE + ".generationProblem";
    public static final String PERSPECTIVE = BUNDLE + ".perspective";
    public static final String PREVIEW = BUNDLE + ".preview";
    public static final String GLYPH_VIEW = BUNDLE + ".glyph";

    private Ids() {}
}
