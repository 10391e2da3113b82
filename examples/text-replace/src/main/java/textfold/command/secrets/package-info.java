/** Reading lists of secrets, and the forms that a secret takes once it is encoded. */
@NullMarked
package textfold.command.secrets;

import org.jspecify.annotations.NullMarked;
