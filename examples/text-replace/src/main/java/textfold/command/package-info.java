/**
 * The {@code text-replace} command. Its interface is its flags and {@link
 * textfold.command.RuleFlags}; the packages below this one are free to change in any release.
 *
 * <p>{@code arguments} parses the flags, {@code rules} compiles what they name, and a job takes
 * each of the {@code files}, named or found in {@code folders}, to an output or to one of the
 * {@code reports}. All of them speak to the user through {@code terminal}.
 */
@NullMarked
package textfold.command;

import org.jspecify.annotations.NullMarked;
