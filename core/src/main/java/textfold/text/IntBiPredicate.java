package textfold.text;

/** A test of two characters. They are unboxed, so {@code ==} compares their values. */
@FunctionalInterface
public interface IntBiPredicate {
  /** Whether the two characters are related. */
  boolean test(int first, int second);
}
