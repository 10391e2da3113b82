package textfold.parse.internal.parsers;

import static textfold.parse.internal.text.Matchers.NONE;

import io.vavr.Lazy;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jparsec.Parser;
import org.jparsec.Parsers;
import textfold.parse.internal.state.Handover;
import textfold.parse.internal.state.Out;
import textfold.parse.internal.state.Run;
import textfold.parse.internal.state.View;
import textfold.parse.internal.text.FirstCharacters;
import textfold.parse.internal.text.Matchers;

/** Lets a lambda be a jparsec pattern, the form that hot loops take. */
public final class Steps {
  /** A matcher that is also given the run. */
  @FunctionalInterface
  public interface Step {
    /** As {@link Matchers.Matcher#endOfMatch}. */
    int take(Run run, CharSequence text, int at, int end);
  }

  /** A step that has a value. */
  @FunctionalInterface
  public interface Reader<A> {
    /** Returns what {@code out} does with the value and its end; or NONE. */
    int read(Out<A> out, Run run, CharSequence text, int at, int end);
  }

  /** Picks a parser by the place. */
  @FunctionalInterface
  public interface Chooser<A> {
    /** The parser to run at {@code at}. */
    Parser<A> choose(Run run, CharSequence text, int at);
  }

  /** The end of the input. */
  public static final Parser<Void> END =
      step("end of input", (run, text, at, end) -> at == end ? at : NONE);

  private Steps() {}

  /** The parser that runs {@code matcher}; errors call it {@code name}. */
  public static Parser<Void> scanner(String name, Matchers.Matcher matcher) {
    return step(name, (run, text, at, end) -> matcher.endOfMatch(text, at, end));
  }

  /** As {@link #scanner}, for a step. */
  public static Parser<Void> step(String name, Step step) {
    return step(name, FirstCharacters.ANY, step);
  }

  /** The same for a step that can only start with one of {@code first}. */
  public static Parser<Void> step(String name, FirstCharacters first, Step step) {
    return new Scanner(name, first, step).toScanner(name);
  }

  /** As {@link #scanner}, for a reader. */
  public static <A> Parser<A> reader(String name, Reader<A> reader) {
    return reader(name, FirstCharacters.ANY, reader);
  }

  /** The same for a reader that can only start with one of {@code first}. */
  public static <A> Parser<A> reader(String name, FirstCharacters first, Reader<A> reader) {
    return valueOf(
        step(
            name,
            first,
            (run, text, at, end) -> reader.read(run.handover().out(), run, text, at, end)));
  }

  /** The value that {@code step} has left with the run's {@link Handover}. */
  public static <A> Parser<A> valueOf(Parser<Void> step) {
    return step.map(nothing -> Handover.here().take());
  }

  /** {@code first.next(second)}, which spares the call of a function to pick the second value. */
  public static <A> Parser<A> then(Parser<?> first, Parser<A> second) {
    return Parsers.sequence(new Parser<?>[] {first, second}).cast();
  }

  /** The parser that {@code chooser} picks. */
  public static <A> Parser<A> choose(Chooser<A> chooser) {
    return step("", (run, text, at, end) -> run.handover().give(chooser.choose(run, text, at), at))
        .next(nothing -> Handover.here().<Parser<A>>take());
  }

  /** {@code usual}, or else {@code special} in a run that is not plain and {@code needs} it. */
  public static <A> Parser<A> switching(
      Parser<A> usual, Predicate<Run> needs, Supplier<Parser<A>> special) {
    // The thread's run is not ours inside a jparsec parse that a function has started.
    Lazy<Parser<A>> checked =
        Lazy.of(
            () -> {
              Parser<A> built = special.get();
              return Places.HERE.next(cut -> View.runThatGave(cut).isDetached() ? usual : built);
            });
    return Parsers.always()
        .next(
            nothing -> {
              Run run = Handover.here().run();
              return run.isPlain() || !needs.test(run) ? usual : checked.get();
            });
  }

  /** As {@link #scanner}, giving the text that was read. */
  public static Parser<String> source(String name, Matchers.Matcher matcher) {
    return scanner(name, matcher).source();
  }
}
