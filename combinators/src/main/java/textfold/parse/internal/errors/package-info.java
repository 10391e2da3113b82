/** Mistakes and expectations as data, before they are put into words. */
@NullMarked
package textfold.parse.internal.errors;

import org.jspecify.annotations.NullMarked;
