/** The C generator, for the targets c, arduino and avr. The runtime is in its templates. */
@NonNullByDefault
package org.lcdsmith.generator.c;

import org.eclipse.jdt.annotation.NonNullByDefault;
