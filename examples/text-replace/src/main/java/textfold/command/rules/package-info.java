/** Gathering the rules of every source, and compiling them. */
@NullMarked
package textfold.command.rules;

import org.jspecify.annotations.NullMarked;
