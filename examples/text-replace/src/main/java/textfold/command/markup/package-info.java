/** Finding the parts of a document that are not prose. */
@NullMarked
package textfold.command.markup;

import org.jspecify.annotations.NullMarked;
