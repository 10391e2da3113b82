package textfold.parse.internal.state;

/** Takes the value of a pattern. */
@FunctionalInterface
public interface Out<A> {
  /** Returns {@code end}. */
  int give(A value, int end);
}
