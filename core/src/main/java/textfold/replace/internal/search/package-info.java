/** Finds the matches in a haystack, one block at a time. */
@NullMarked
package textfold.replace.internal.search;

import org.jspecify.annotations.NullMarked;
