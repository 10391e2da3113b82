/** Quick tests that rule out most of the positions in a block. */
@NullMarked
package textfold.replace.internal.prefilter;

import org.jspecify.annotations.NullMarked;
