/**
 * The {@code text-replace} command. Its interface is its flags and {@link
 * textfold.command.RuleFlags}; the packages below this one are free to change in any release.
 *
 * <p>{@code Main} turns the arguments into a plan, and a {@code Selection} lists the files. A
 * {@code Job} hands them to its threads. {@code FileWork} prints, checks or rewrites one of them,
 * and each reading of that file is a {@code Pass}.
 */
@NullMarked
package textfold.command;

import org.jspecify.annotations.NullMarked;
