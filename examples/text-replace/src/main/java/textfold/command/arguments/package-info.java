/** The flags, and the typed plan that they make. */
@NullMarked
package textfold.command.arguments;

import org.jspecify.annotations.NullMarked;
