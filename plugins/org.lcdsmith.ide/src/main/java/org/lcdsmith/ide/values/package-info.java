/** Trying values in the preview without changing the design. */
@NonNullByDefault
package org.lcdsmith.ide.values;

import org.eclipse.jdt.annotation.NonNullByDefault;
