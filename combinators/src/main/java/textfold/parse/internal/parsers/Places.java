package textfold.parse.internal.parsers;

import static org.jparsec.Parsers.SOURCE_LOCATION;

import org.jparsec.Parser;
import org.jparsec.Parsers;
import org.jparsec.SourceLocation;
import org.jparsec.WithSource;
import textfold.parse.internal.errors.Abort;
import textfold.parse.internal.state.OffsetMap;
import textfold.parse.internal.state.Run;
import textfold.parse.internal.state.View;

/** Offsets in the whole text. These use no pattern, so they work on jparsec's tokens too. */
public final class Places {
  /** Reads nothing, and gives what {@link View#runThatGave} takes. */
  public static final Parser<String> HERE = Parsers.always().source();

  /** Where a parser stands. */
  public record Spot(int offset, Run run) {
    /** The repairs that were made to the user's text. */
    public OffsetMap offsets() {
      return run.input().offsets();
    }

    /** The offset in the whole text of a {@code place} that jparsec gives. */
    public int offsetOf(SourceLocation place) {
      return run.base() + place.getIndex();
    }

    /** The same, less the space that a lexeme skipped before it. */
    int trimmed(SourceLocation place) {
      return run.trivia().trim(offset, offsetOf(place));
    }
  }

  /** A value, and the text that gave it. */
  public record Span<A>(A value, int start, int end) {}

  /** Makes something of a value and the text that gave it. */
  @FunctionalInterface
  public interface Spanning<A, R> {
    /** The text is {@code [start, end)}. */
    R of(A value, int start, int end);
  }

  private static final Parser<Spot> SPOT = SOURCE_LOCATION.withSource().map(Places::spotAt);
  private static final Parser<Spot> START = SOURCE_LOCATION.withSource().map(Places::startAt);

  private Places() {}

  private static Spot spotAt(WithSource<SourceLocation> place) {
    Run run = View.runThatGave(place.getSource());
    return new Spot(run.base() + place.getValue().getIndex(), run);
  }

  private static Spot startAt(WithSource<SourceLocation> place) {
    Spot spot = spotAt(place);
    if (!spot.run().isDetached()) {
      spot.run().trivia().watchFrom(spot.offset());
    }
    return spot;
  }

  /** The current place. */
  public static Parser<Spot> spot() {
    return SPOT;
  }

  /** The same, and the space that lexemes skip is kept from here on. */
  public static Parser<Spot> start() {
    return START;
  }

  /** The value of {@code parser} with all the text that it read. */
  public static <A> Parser<Span<A>> whole(Parser<A> parser) {
    return Parsers.sequence(
        SPOT,
        parser,
        SOURCE_LOCATION,
        (start, value, end) -> new Span<>(value, start.offset(), start.offsetOf(end)));
  }

  /** The same, without the space that a lexeme skipped at its end. */
  public static <A> Parser<Span<A>> trimmed(Parser<A> parser) {
    return Parsers.sequence(
        START,
        parser,
        SOURCE_LOCATION,
        (start, value, end) -> new Span<>(value, start.offset(), start.trimmed(end)));
  }

  /** As {@link #trimmed}, in the user's text where the parse reads a repaired one. */
  public static <A, R> Parser<R> forUser(Parser<A> parser, Spanning<A, R> result) {
    return Parsers.sequence(
        START,
        parser,
        SOURCE_LOCATION,
        (start, value, end) ->
            forUser(value, start.offset(), start.trimmed(end), start.offsets(), result));
  }

  /** {@code value} at the place of {@code [start, end)} in the text that was repaired. */
  public static <A, R> R forUser(
      A value, int start, int end, OffsetMap offsets, Spanning<A, R> result) {
    int from = offsets.startOf(start);
    return result.of(value, from, Math.max(from, offsets.endOf(end)));
  }

  /** {@code parser}, which fails if it reads nothing. */
  public static <A> Parser<A> consuming(Parser<A> parser) {
    return whole(parser)
        .next(read -> read.end() > read.start() ? Parsers.constant(read.value()) : Parsers.never());
  }

  /** Aborts when it is reached. */
  public static <A> Parser<A> abort(Abort abort) {
    return Parsers.always()
        .map(
            nothing -> {
              throw abort;
            });
  }
}
