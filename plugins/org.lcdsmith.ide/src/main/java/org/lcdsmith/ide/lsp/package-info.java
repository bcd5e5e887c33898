/** The language server: the editor services in the types of the Language Server Protocol. */
@NonNullByDefault
package org.lcdsmith.ide.lsp;

import org.eclipse.jdt.annotation.NonNullByDefault;
