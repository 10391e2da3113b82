/**
 * Finding, splitting and rewriting text with any parser as the pattern.
 *
 * <p>The parser is tried at each character from the left, and the search goes on after a match. A
 * match of no text does not count, so nothing loops. The result is a {@code Left} only if the
 * parser aborts, as it does at a marker that is never closed.
 */
@NullMarked
package textfold.scan;

import org.jspecify.annotations.NullMarked;
