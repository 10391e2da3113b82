/**
 * What this module's packages share. Not exported, and free to change in any release. The
 * architecture page lists its folders in order, and each imports only from those before it.
 */
@NullMarked
package textfold.parse.internal;

import org.jspecify.annotations.NullMarked;
