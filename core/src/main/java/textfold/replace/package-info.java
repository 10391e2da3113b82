/**
 * Replacing many strings in one pass.
 *
 * <p>The text is scanned left to right. At the first position where a {@linkplain
 * textfold.replace.Rule rule} matches, the longest such rule's replacement is written and the scan
 * goes on after the match, so output is never scanned again. {@link textfold.replace.Replacer}
 * compiles rules for repeated use; {@link textfold.replace.Replace} has the functions of Haskell's
 * {@code Text.Replace}.
 */
@NullMarked
package textfold.replace;

import org.jspecify.annotations.NullMarked;
