/** The language server: a thin driver that speaks the Language Server Protocol. */
@NullMarked
package ndprove.lsp;

import org.jspecify.annotations.NullMarked;
