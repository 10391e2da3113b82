/** The {@code text-replace} command. Its interface is its flags; these classes are no API. */
@NullMarked
package textfold.command;

import org.jspecify.annotations.NullMarked;
