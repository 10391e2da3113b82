package textfold.parse.internal.parsers;

import static textfold.parse.internal.text.Matchers.NONE;

import io.vavr.Lazy;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jparsec.Parser;
import org.jparsec.Parsers;
import org.jspecify.annotations.Nullable;
import textfold.parse.internal.state.Handover;
import textfold.parse.internal.state.Out;
import textfold.parse.internal.state.Run;
import textfold.parse.internal.text.Matchers;

/** Lets a lambda be a jparsec pattern, the form that hot loops take. */
public final class Steps {
  /** A matcher that is also given the run, unless jparsec's own {@code parse} is running it. */
  @FunctionalInterface
  public interface Step {
    /** As {@link Matchers.Matcher#endOfMatch}. */
    int take(@Nullable Run run, CharSequence text, int at, int end);
  }

  /** A step that has a value. */
  @FunctionalInterface
  public interface Reader<A> {
    /** Returns what {@code out} does with the value and its end; or NONE. */
    int read(Out<A> out, @Nullable Run run, CharSequence text, int at, int end);
  }

  /** Picks a parser by the place. */
  @FunctionalInterface
  public interface Chooser<A> {
    /** The parser to run at {@code at}. */
    Parser<A> choose(@Nullable Run run, CharSequence text, int at);
  }

  /** The end of the input. */
  public static final Parser<Void> END =
      scanner("end of input", (text, at, end) -> at == end ? at : NONE);

  private Steps() {}

  /** The parser that runs {@code matcher}; errors call it {@code name}. */
  public static Parser<Void> scanner(String name, Matchers.Matcher matcher) {
    return step(name, (run, text, at, end) -> matcher.endOfMatch(text, at, end));
  }

  /** As {@link #scanner}, for a step. */
  public static Parser<Void> step(String name, Step step) {
    return new Scanner(name, step).toScanner(name);
  }

  /** As {@link #scanner}, for a reader. */
  public static <A> Parser<A> reader(String name, Reader<A> reader) {
    return handingOver(name, reader).map(nothing -> Handover.here().take());
  }

  /** The parser that {@code chooser} picks. */
  public static <A> Parser<A> choose(Chooser<A> chooser) {
    Reader<Parser<A>> reader =
        (out, run, text, at, end) -> out.give(chooser.choose(run, text, at), at);
    return handingOver("", reader).next(nothing -> Handover.here().<Parser<A>>take());
  }

  private static <A> Parser<Void> handingOver(String name, Reader<A> reader) {
    return step(
        name,
        (run, text, at, end) ->
            reader.read(
                (run == null ? Handover.here() : run.handover()).out(), run, text, at, end));
  }

  /**
   * {@code usual}, or else {@code special} in a run that {@code needs} it. The usual way costs one
   * look at the thread.
   */
  public static <A> Parser<A> switching(
      Parser<A> usual, Predicate<Run> needs, Supplier<Parser<A>> special) {
    // The thread's run is not ours inside a jparsec parse that a function has started.
    Lazy<Parser<A>> checked =
        Lazy.of(
            () -> {
              Parser<A> built = special.get();
              return Places.spot().next(spot -> spot.run() == null ? usual : built);
            });
    return Parsers.always()
        .next(
            nothing -> {
              Run run = Handover.here().run();
              return run != null && needs.test(run) ? checked.get() : usual;
            });
  }

  /** As {@link #scanner}, giving the text that was read. */
  public static Parser<String> source(String name, Matchers.Matcher matcher) {
    return scanner(name, matcher).source();
  }
}
