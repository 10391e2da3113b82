/**
 * Wadler and Leijen's pretty-printer, with the names and layouts of Haskell's {@code
 * prettyprinter}. Its names clash with the Prelude's, so {@link textfold.pretty.Doc} is imported by
 * itself.
 */
@NullMarked
package textfold.pretty;

import org.jspecify.annotations.NullMarked;
