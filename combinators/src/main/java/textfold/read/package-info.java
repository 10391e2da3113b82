/**
 * Parsers for values: Haskell's {@code Data.Text.Read}, labels, Haskell literals and replacement
 * lists. Each is a plain jparsec parser; run one with {@link textfold.parse.Parse}.
 */
@NullMarked
package textfold.read;

import org.jspecify.annotations.NullMarked;
