/** From a name to its declaration and its uses, and renaming. */
@NonNullByDefault
package org.lcdsmith.ide.navigation;

import org.eclipse.jdt.annotation.NonNullByDefault;
