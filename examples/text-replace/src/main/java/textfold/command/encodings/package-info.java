/** Decoding and encoding text so that every byte outside a match comes back as it was. */
@NullMarked
package textfold.command.encodings;

import org.jspecify.annotations.NullMarked;
