/** The Xtext language of designs, and its wiring. */
@NonNullByDefault
package org.lcdsmith.dsl;

import org.eclipse.jdt.annotation.NonNullByDefault;
