/** Reads the settings of a design: the display, its bus and what to generate. */
@NonNullByDefault
package org.lcdsmith.compiler.settings;

import org.eclipse.jdt.annotation.NonNullByDefault;
