/** Reading rules in each format, with warnings for what is probably a mistake. */
@NullMarked
package textfold.command.rules;

import org.jspecify.annotations.NullMarked;
