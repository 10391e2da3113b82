package textfold.parse.internal.state;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import textfold.parse.internal.errors.Abort;

/**
 * Joins the patterns of a parse to its functions, which are not given the text. A function finds
 * the current run here. A pattern cannot return a value, so it leaves one here for the function
 * that runs straight after it.
 *
 * <p>Each run has its own, since a store into a young object costs the collector least.
 */
public final class Handover implements Out<Object> {
  /** Holds a thread's innermost handover. */
  private static final ThreadLocal<Handover[]> EACH =
      ThreadLocal.withInitial(() -> new Handover[] {new Handover(Run.DETACHED)});

  private final Run run;
  private @Nullable Object value;

  Handover(Run run) {
    this.run = run;
  }

  /** This thread's. */
  public static Handover here() {
    return EACH.get()[0];
  }

  /** The innermost run on this thread. A jparsec parse that a function starts is not part of it. */
  public Run run() {
    return run;
  }

  /** The result of {@code reading}, during which this is the thread's handover. */
  public <T> T during(Supplier<T> reading) {
    Handover[] holder = EACH.get();
    Handover outer = holder[0];
    holder[0] = this;
    try {
      return reading.get();
    } finally {
      holder[0] = outer;
    }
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

  @Override
  public int abort(Abort abort, int end) {
    return give(abort, end);
  }

  /** Whether an abort has been left here. */
  public boolean isAborting() {
    return value instanceof Abort;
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
    if (taken instanceof Abort abort) {
      throw abort;
    }
    return (A) taken;
  }
}
