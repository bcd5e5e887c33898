/** Checks fields and works out everything that each can show. */
@NonNullByDefault
package org.lcdsmith.compiler.field;

import org.eclipse.jdt.annotation.NonNullByDefault;
