/** Applying the rules to the names of files and folders. */
@NullMarked
package textfold.command.renames;

import org.jspecify.annotations.NullMarked;
