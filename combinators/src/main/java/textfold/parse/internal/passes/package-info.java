/** Runs a parser on a text, as often as it takes to get an exact answer. */
@NullMarked
package textfold.parse.internal.passes;

import org.jspecify.annotations.NullMarked;
