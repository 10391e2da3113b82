/** Where a run reads, writes and speaks to its user. */
@NullMarked
package textfold.command.terminal;

import org.jspecify.annotations.NullMarked;
