/** Turns characters into tokens: which spellings are one, and where a match may begin and end. */
@NullMarked
package textfold.replace.internal.reading;

import org.jspecify.annotations.NullMarked;
