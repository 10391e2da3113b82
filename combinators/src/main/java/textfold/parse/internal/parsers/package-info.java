/** The parsers that read or change the state of a parse. */
@NullMarked
package textfold.parse.internal.parsers;

import org.jspecify.annotations.NullMarked;
