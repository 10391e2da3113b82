/** A persistent map from strings to values that also answers questions about prefixes. */
@NullMarked
package textfold.trie;

import org.jspecify.annotations.NullMarked;
