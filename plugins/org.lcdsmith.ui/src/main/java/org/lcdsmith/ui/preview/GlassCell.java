package org.lcdsmith.ui.preview;

/** One cell of one screen. */
record GlassCell(String screen, int row, int column) {}
