/** Work that is done on many threads and given out in order. */
@NullMarked
package textfold.command.threads;

import org.jspecify.annotations.NullMarked;
