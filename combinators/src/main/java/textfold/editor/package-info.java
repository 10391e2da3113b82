/** What an editor asks of a grammar, with no protocol. Start at {@link textfold.editor.Editor}. */
@NullMarked
package textfold.editor;

import org.jspecify.annotations.NullMarked;
