/** Listing the files under a folder, as git and ripgrep choose them. */
@NullMarked
package textfold.command.folders;

import org.jspecify.annotations.NullMarked;
