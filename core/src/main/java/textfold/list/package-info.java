/**
 * Haskell's {@code Data.List} and {@code Data.List.Split}, the small functions that go with them,
 * and common list idioms.
 *
 * <p>Functions take any {@code Iterable}, and give a Vavr {@code List}, or a {@code Stream} where
 * the result can be endless or far larger than the input. Each says whether it takes endless input.
 * Results keep first-seen order, and strings are ordered by code point. Costs assume that hashing
 * an item is O(1); items whose hash codes collide add a factor of log n if they are {@code
 * Comparable}, as strings are.
 */
@NullMarked
package textfold.list;

import org.jspecify.annotations.NullMarked;
