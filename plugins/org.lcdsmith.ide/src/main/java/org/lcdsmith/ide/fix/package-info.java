/** Quick fixes for the problems of a design. */
@NonNullByDefault
package org.lcdsmith.ide.fix;

import org.eclipse.jdt.annotation.NonNullByDefault;
