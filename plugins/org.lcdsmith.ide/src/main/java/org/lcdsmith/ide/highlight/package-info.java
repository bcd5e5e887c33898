/** Syntax colouring. */
@NonNullByDefault
package org.lcdsmith.ide.highlight;

import org.eclipse.jdt.annotation.NonNullByDefault;
