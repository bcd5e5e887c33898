/** What is wrong with a design, where, and how to mend it. */
@NonNullByDefault
package org.lcdsmith.compiler.diagnostic;

import org.eclipse.jdt.annotation.NonNullByDefault;
