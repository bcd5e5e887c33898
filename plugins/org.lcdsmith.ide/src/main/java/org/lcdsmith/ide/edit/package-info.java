/** Changes to the text of a design, which is how every fix and gesture takes effect. */
@NonNullByDefault
package org.lcdsmith.ide.edit;

import org.eclipse.jdt.annotation.NonNullByDefault;
