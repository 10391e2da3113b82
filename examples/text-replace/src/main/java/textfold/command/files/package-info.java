/** Reading and writing files so that nothing is lost. */
@NullMarked
package textfold.command.files;

import org.jspecify.annotations.NullMarked;
