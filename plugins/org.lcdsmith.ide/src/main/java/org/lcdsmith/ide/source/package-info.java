/** Ways into the text of a design, by its tokens or by its model, that all the services share. */
@NonNullByDefault
package org.lcdsmith.ide.source;

import org.eclipse.jdt.annotation.NonNullByDefault;
