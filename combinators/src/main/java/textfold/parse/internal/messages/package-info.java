/** Puts mistakes into words. */
@NullMarked
package textfold.parse.internal.messages;

import org.jspecify.annotations.NullMarked;
