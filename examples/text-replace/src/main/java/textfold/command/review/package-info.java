/** What can spare a match, such as markup or an exception, and what the rules miss or break. */
@NullMarked
package textfold.command.review;

import org.jspecify.annotations.NullMarked;
