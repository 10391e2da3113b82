package textfold.parse.internal.state;

import org.jspecify.annotations.Nullable;

/**
 * The only thing that is kept for each thread. A function in a grammar is not given the text, so it
 * finds the current run here. A pattern cannot return a value, so it leaves one here for the
 * function that runs straight after it. Both are null whenever no parse is running.
 */
public final class Handover implements Out<Object> {
  private static final ThreadLocal<Handover> EACH = ThreadLocal.withInitial(Handover::new);

  private @Nullable Run run;
  private @Nullable Object value;

  private Handover() {}

  /** This thread's. */
  public static Handover here() {
    return EACH.get();
  }

  /** The innermost run on this thread. */
  public @Nullable Run run() {
    return run;
  }

  /** Begins or ends a run. */
  public void setRun(@Nullable Run other) {
    run = other;
    value = null;
  }

  /** Where a pattern leaves its value. */
  @SuppressWarnings("unchecked") // It takes any value.
  public <A> Out<A> out() {
    return (Out<A>) this;
  }

  @Override
  public int give(Object given, int end) {
    value = given;
    return end;
  }

  /** The value that was just left, which is not kept any longer. */
  @SuppressWarnings({
    "unchecked",
    "NullAway",
    "TypeParameterUnusedInFormals"
  }) // Steps ties the types.
  public <A> A take() {
    Object taken = value;
    value = null;
    return (A) taken;
  }
}
