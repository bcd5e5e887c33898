/** From the text of a design to its problems and its program. */
@NonNullByDefault
package org.lcdsmith.dsl.analysis;

import org.eclipse.jdt.annotation.NonNullByDefault;
