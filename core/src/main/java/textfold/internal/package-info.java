/** What the library's packages share. Not exported, and free to change in any release. */
@NullMarked
package textfold.internal;

import org.jspecify.annotations.NullMarked;
