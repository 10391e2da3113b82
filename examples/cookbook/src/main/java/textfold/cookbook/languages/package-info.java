/** Three small languages, each a function from text to output or a {@code ParseError}. */
@NullMarked
package textfold.cookbook.languages;

import org.jspecify.annotations.NullMarked;
