/** The formatter. */
@NonNullByDefault
package org.lcdsmith.ide.format;

import org.eclipse.jdt.annotation.NonNullByDefault;
