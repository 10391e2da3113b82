/** Naming the files that are read, and opening them. */
@NullMarked
package textfold.command.input;

import org.jspecify.annotations.NullMarked;
