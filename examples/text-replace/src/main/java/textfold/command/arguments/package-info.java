/** The flags, and which of them go together. */
@NullMarked
package textfold.command.arguments;

import org.jspecify.annotations.NullMarked;
