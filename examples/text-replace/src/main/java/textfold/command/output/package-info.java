/** Writing a file so that it is either wholly old or wholly new, and keeps its permissions. */
@NullMarked
package textfold.command.output;

import org.jspecify.annotations.NullMarked;
