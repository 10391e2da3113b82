package textfold.parse.internal.parsers;

import static org.jparsec.Parsers.SOURCE_LOCATION;

import org.jparsec.Parser;
import org.jparsec.Parsers;
import org.jparsec.SourceLocation;
import org.jspecify.annotations.Nullable;
import textfold.parse.Located;
import textfold.parse.internal.errors.Abort;
import textfold.parse.internal.state.Handover;
import textfold.parse.internal.state.Run;
import textfold.parse.internal.state.Shifts;
import textfold.parse.internal.state.View;

/** Offsets in the whole text. These use no pattern, so they work on jparsec's tokens too. */
public final class Places {
  /**
   * Where a parser stands.
   *
   * @param run null under jparsec's own {@code parse}
   */
  public record Spot(int offset, @Nullable Run run) {
    /** The repairs that were made to the user's text. */
    public Shifts shifts() {
      return run == null ? Shifts.NONE : run.input().shifts();
    }

    /** The offset in the whole text of an {@code index} that jparsec gives. */
    public int offsetOf(int index) {
      return run == null ? index : run.base() + index;
    }

    /**
     * {@code value} at the text from here to {@code place}, less the space that a lexeme skipped.
     */
    <A> Located<A> upTo(SourceLocation place, A value) {
      int end = offsetOf(place.getIndex());
      return new Located<>(value, offset, run == null ? end : run.gaps().trim(offset, end));
    }
  }

  private static final Parser<String> NOTHING = Parsers.always().source();
  private static final Parser<Spot> SPOT =
      Parsers.sequence(SOURCE_LOCATION, NOTHING, Places::spotAt);

  private static final Parser<Spot> START =
      Parsers.sequence(SOURCE_LOCATION, NOTHING, Places::startAt);

  private Places() {}

  /**
   * An empty piece of the source tells whether this parse is ours, or one that a function began.
   */
  private static Spot spotAt(SourceLocation place, String empty) {
    Run run = View.gave(empty) ? Handover.here().run() : null;
    return new Spot(place.getIndex() + (run == null ? 0 : run.base()), run);
  }

  /** The same, and the space that lexemes skip is kept from here on. */
  private static Spot startAt(SourceLocation place, String empty) {
    Spot spot = spotAt(place, empty);
    if (spot.run() != null) {
      spot.run().gaps().watchFrom(spot.offset());
    }
    return spot;
  }

  /** The current place. */
  public static Parser<Spot> spot() {
    return SPOT;
  }

  /** The value of {@code parser} with all the text that it read. */
  public static <A> Parser<Located<A>> whole(Parser<A> parser) {
    return Parsers.sequence(
        SPOT,
        parser,
        SOURCE_LOCATION,
        (start, value, end) ->
            new Located<>(value, start.offset(), start.offsetOf(end.getIndex())));
  }

  /** The same, without the space that a lexeme skipped at its end. */
  public static <A> Parser<Located<A>> trimmed(Parser<A> parser) {
    return Parsers.sequence(
        START, parser, SOURCE_LOCATION, (start, value, end) -> start.upTo(end, value));
  }

  /** As {@link #trimmed}, in the user's text where the parse reads a repaired one. */
  public static <A> Parser<Located<A>> forUser(Parser<A> parser) {
    return Parsers.sequence(
        START,
        parser,
        SOURCE_LOCATION,
        (start, value, end) -> forUser(start.upTo(end, value), start.shifts()));
  }

  /** {@code place} in the text that {@code shifts} were made to. */
  public static <A> Located<A> forUser(Located<A> place, Shifts shifts) {
    int start = shifts.startOf(place.start());
    return new Located<>(place.value(), start, Math.max(start, shifts.endOf(place.end())));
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
