package org.lcdsmith.compiler.program;

import java.util.List;

/** The one symbol for a character, or the two for a voiced kana. */
public record CharacterEntry(int codePoint, List<Symbol> symbols) {}
