/** Reads design files as people save them. */
@NonNullByDefault
package org.lcdsmith.dsl.file;

import org.eclipse.jdt.annotation.NonNullByDefault;
