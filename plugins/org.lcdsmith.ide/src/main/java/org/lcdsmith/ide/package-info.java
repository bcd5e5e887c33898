/** Editor behaviour, shared by Eclipse and the language server. */
@NonNullByDefault
package org.lcdsmith.ide;

import org.eclipse.jdt.annotation.NonNullByDefault;
