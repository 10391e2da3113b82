/** What can spare a match: markup, an exception, a comment on its line, or a doubt. */
@NullMarked
package textfold.command.review;

import org.jspecify.annotations.NullMarked;
