package textfold.parse.internal;

import org.jspecify.annotations.Nullable;

/** One thread's way from a pattern, which sees the text, to a function, which gives a value. */
final class Local implements Matching.Out<Object> {
  private static final ThreadLocal<Local> EACH = ThreadLocal.withInitial(Local::new);

  private @Nullable Run run;
  private @Nullable Object carried;

  private Local() {}

  static Local get() {
    return EACH.get();
  }

  @Nullable Run run() {
    return run;
  }

  void setRun(@Nullable Run other) {
    run = other;
  }

  @SuppressWarnings("unchecked") // It takes any value.
  <A> Matching.Out<A> out() {
    return (Matching.Out<A>) this;
  }

  @Override
  public int give(Object value, int end) {
    carried = value;
    return end;
  }

  /** The value that the last pattern carried, which is not kept alive any longer. */
  @SuppressWarnings({
    "unchecked",
    "NullAway",
    "TypeParameterUnusedInFormals"
  }) // Matching.reader ties the types.
  <A> A take() {
    Object value = carried;
    carried = null;
    return (A) value;
  }
}
