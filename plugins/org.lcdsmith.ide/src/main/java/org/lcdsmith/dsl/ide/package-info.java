/** Wires the editor services into Xtext. The Xtext generator chooses this package's name. */
@NonNullByDefault
package org.lcdsmith.dsl.ide;

import org.eclipse.jdt.annotation.NonNullByDefault;
