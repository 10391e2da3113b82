package textfold.parse.internal.state;

import org.jspecify.annotations.Nullable;

/**
 * An entry to a recursive rule that has not been left, and through {@code outer} all the others.
 *
 * @param depth how many times the rule has referred to itself on the way here
 * @param size the number of entries, this one included
 */
public record Level(Object rule, int depth, int start, @Nullable Level outer, int size) {
  /** An entry inside {@code outer}. */
  public Level(Object rule, int depth, int start, @Nullable Level outer) {
    this(rule, depth, start, outer, outer == null ? 1 : outer.size + 1);
  }
}
