/** Warnings about rules that probably do not say what their writer meant. */
@NullMarked
package textfold.command.warnings;

import org.jspecify.annotations.NullMarked;
