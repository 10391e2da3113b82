/** What this module's packages share. Not exported, and free to change in any release. */
@NullMarked
package textfold.parse.internal;

import org.jspecify.annotations.NullMarked;
