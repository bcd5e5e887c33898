/** The `lcdsmith` command. */
@NonNullByDefault
package org.lcdsmith.cli;

import org.eclipse.jdt.annotation.NonNullByDefault;
