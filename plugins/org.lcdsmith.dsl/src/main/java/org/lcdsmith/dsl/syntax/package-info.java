/** Tokens, literals, and syntax errors in the user's words. */
@NonNullByDefault
package org.lcdsmith.dsl.syntax;

import org.eclipse.jdt.annotation.NonNullByDefault;
