/** Lays out screens and plans their glyph slots. */
@NonNullByDefault
package org.lcdsmith.compiler.screen;

import org.eclipse.jdt.annotation.NonNullByDefault;
