/**
 * {@link textfold.combinators.Parsec}, which the build writes from this module's other packages.
 */
@NullMarked
package textfold.combinators;

import org.jspecify.annotations.NullMarked;
