/** What the command says about matches: diffs, locations, counts and progress. */
@NullMarked
package textfold.command.reports;

import org.jspecify.annotations.NullMarked;
