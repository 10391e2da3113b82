/** Loops over characters. They know nothing of a parse. */
@NullMarked
package textfold.parse.internal.text;

import org.jspecify.annotations.NullMarked;
