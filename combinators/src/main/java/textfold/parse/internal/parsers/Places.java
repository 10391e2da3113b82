package textfold.parse.internal;

import org.jparsec.Parser;
import org.jparsec.Parsers;
import org.jspecify.annotations.Nullable;
import textfold.parse.Located;

/** Offsets in the whole text. These use no pattern, so they work on jparsec's tokens too. */
public final class Places {
  private static final Parser<Integer> HERE =
      Parsers.SOURCE_LOCATION.map(place -> inText(place.getIndex(), Run.current()));

  private record Start(int offset, @Nullable Run run, int gaps) {}

  private static final Parser<Start> START =
      Parsers.SOURCE_LOCATION.map(
          place -> {
            Run run = Run.current();
            return new Start(
                inText(place.getIndex(), run), run, run == null ? 0 : run.gaps().mark());
          });

  private Places() {}

  /** The current offset. */
  public static Parser<Integer> here() {
    return HERE;
  }

  /** The value of {@code parser} with all the text that it read. */
  public static <A> Parser<Located<A>> whole(Parser<A> parser) {
    return Parsers.sequence(
        HERE, parser, HERE, (start, value, end) -> new Located<>(value, start, end));
  }

  /** The same, without the space that a lexeme skipped at its end. */
  public static <A> Parser<Located<A>> trimmed(Parser<A> parser) {
    return Parsers.sequence(
        START,
        parser,
        Parsers.SOURCE_LOCATION,
        (start, value, place) -> {
          Run run = start.run();
          int end = inText(place.getIndex(), run);
          return new Located<>(
              value,
              start.offset(),
              run == null ? end : run.gaps().trim(start.gaps(), start.offset(), end));
        });
  }

  private static int inText(int index, @Nullable Run run) {
    return run == null ? index : run.base() + index;
  }
}
