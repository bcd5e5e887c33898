/** What the generators share: files, templates, and safe comments. */
@NonNullByDefault
package org.lcdsmith.generator.source;

import org.eclipse.jdt.annotation.NonNullByDefault;
