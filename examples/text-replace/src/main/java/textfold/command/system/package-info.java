/** The process's own streams, and the other programs that it runs. */
@NullMarked
package textfold.command.system;

import org.jspecify.annotations.NullMarked;
