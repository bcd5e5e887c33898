/** The text of a new design. */
@NonNullByDefault
package org.lcdsmith.ide.starter;

import org.eclipse.jdt.annotation.NonNullByDefault;
