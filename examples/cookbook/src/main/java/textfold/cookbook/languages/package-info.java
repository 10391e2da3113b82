/** Six small languages, each of which turns text into output or into its mistakes. */
@NullMarked
package textfold.cookbook.languages;

import org.jspecify.annotations.NullMarked;
