/**
 * Haskell's {@code Data.Text} on plain {@link java.lang.String}, in classes made for static import.
 *
 * <p>A <em>character</em> is an {@code int} code point, and lengths and indices count characters. A
 * surrogate given as a character becomes U+FFFD. The text comes last among the arguments. Where
 * Haskell throws on empty text, the result is an {@code Option}.
 */
@NullMarked
package textfold.text;

import org.jspecify.annotations.NullMarked;
