/** How files are read and written: their encodings, and replacing them whole. */
@NonNullByDefault
package org.lcdsmith.files;

import org.eclipse.jdt.annotation.NonNullByDefault;
