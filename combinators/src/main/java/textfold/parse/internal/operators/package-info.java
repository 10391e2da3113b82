/** Tables of operators: which operator stands at a place, and how a row of them groups. */
@NullMarked
package textfold.parse.internal.operators;

import org.jspecify.annotations.NullMarked;
