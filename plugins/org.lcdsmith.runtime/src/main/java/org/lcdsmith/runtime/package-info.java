/** The driver that the preview runs. The generator copies these files beside a design's class, so they keep to Java 8 and ASCII and import nothing outside the JDK. */
@NonNullByDefault
package org.lcdsmith.runtime;

import org.eclipse.jdt.annotation.NonNullByDefault;
