/** How text lies in chars or in UTF-8 bytes, and the part of it that is at hand. */
@NullMarked
package textfold.replace.internal.coding;

import org.jspecify.annotations.NullMarked;
