/** Messages for the user, and what can be learnt about the standard streams. */
@NullMarked
package textfold.command.terminal;

import org.jspecify.annotations.NullMarked;
