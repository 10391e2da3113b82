/** The {@code cookbook} command, and the recipes as it reads them from their source. */
@NullMarked
package textfold.cookbook;

import org.jspecify.annotations.NullMarked;
