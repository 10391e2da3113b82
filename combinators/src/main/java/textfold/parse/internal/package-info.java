/**
 * What this module's packages share. Not exported, and free to change in any release. Each of
 * {@code text}, {@code errors}, {@code state}, {@code passes} and {@code parsers} imports only from
 * those before it.
 */
@NullMarked
package textfold.parse.internal;

import org.jspecify.annotations.NullMarked;
