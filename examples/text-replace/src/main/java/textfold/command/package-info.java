/**
 * The {@code text-replace} command. Its interface is its flags and {@link
 * textfold.command.RuleFlags}; the packages below this one are free to change in any release.
 *
 * <p>{@code arguments} parses the flags, {@code rules} compiles what they name, and a job takes
 * each of the {@code files}, named or found in {@code folders}, to an output or to one of the
 * {@code reports}. On the way, a {@code review} spares some matches, such as those in {@code
 * markup}, and {@code renames} moves files. All of them speak to the user through {@code terminal}.
 */
@NullMarked
package textfold.command;

import org.jspecify.annotations.NullMarked;
