/** The Java generator, for the targets java and pi4j. */
@NonNullByDefault
package org.lcdsmith.generator.java;

import org.eclipse.jdt.annotation.NonNullByDefault;
