/** Proposals for the text at a caret. */
@NonNullByDefault
package org.lcdsmith.ide.completion;

import org.eclipse.jdt.annotation.NonNullByDefault;
