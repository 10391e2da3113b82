/** Fits each replacement to its match, and writes the result. */
@NullMarked
package textfold.replace.internal.output;

import org.jspecify.annotations.NullMarked;
