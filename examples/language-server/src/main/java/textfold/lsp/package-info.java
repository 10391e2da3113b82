/**
 * A language server for any grammar. {@link textfold.lsp.Server} speaks version 3.17 of the
 * Language Server Protocol, and takes its answers from a {@link textfold.editor.Editor}.
 */
@NullMarked
package textfold.lsp;

import org.jspecify.annotations.NullMarked;
