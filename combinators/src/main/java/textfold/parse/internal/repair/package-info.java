/** Finds the edits that mend a text, and the tokens that can come at a place. */
@NullMarked
package textfold.parse.internal.repair;

import org.jspecify.annotations.NullMarked;
