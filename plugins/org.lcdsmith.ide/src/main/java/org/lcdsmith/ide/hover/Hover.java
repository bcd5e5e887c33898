package org.lcdsmith.ide.hover;

import java.util.List;
import java.util.Optional;
import org.lcdsmith.ide.glyph.Bitmap;
import org.lcdsmith.ide.source.Span;

/** Its title and lines are plain text, and may hold users' text. */
public record Hover(Span span, String title, List<String> lines, Optional<Bitmap> picture) {}
