/** The catalogue as plain text, for the command line and the editors. */
@NonNullByDefault
package org.lcdsmith.hardware.describe;

import org.eclipse.jdt.annotation.NonNullByDefault;
