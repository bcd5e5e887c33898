/** The characters that a module can show. */
@NonNullByDefault
package org.lcdsmith.ide.characters;

import org.eclipse.jdt.annotation.NonNullByDefault;
