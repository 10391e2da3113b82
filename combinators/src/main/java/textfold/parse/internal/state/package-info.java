/** All that one reading of a text remembers, and the two ways to reach it. */
@NullMarked
package textfold.parse.internal.state;

import org.jspecify.annotations.NullMarked;
