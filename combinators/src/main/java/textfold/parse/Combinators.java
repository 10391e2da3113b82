package textfold.parse;

import static textfold.internal.Require.notNull;

import io.vavr.collection.List;
import io.vavr.control.Either;
import java.util.function.Function;
import org.jparsec.Parser;
import org.jparsec.Parsers;

/** Ways to combine parsers that jparsec lacks, or has with a trap in them. */
public final class Combinators {
  private Combinators() {}

  /** The value of {@code parser} with the place where it was read. */
  public static <A> Parser<Located<A>> located(Parser<A> parser) {
    notNull("located", "parser", parser);
    return Parsers.sequence(
        Parsers.SOURCE_LOCATION,
        parser,
        Parsers.SOURCE_LOCATION,
        (start, value, end) -> new Located<>(value, start.getIndex(), end.getIndex()));
  }

  /**
   * Converts the value of {@code parser}, and on a {@code Left} aborts with that message at the
   * text that was read.
   *
   * <pre>{@code
   * refine(name, n -> colours.get(n).toEither("no colour is called " + n))
   * }</pre>
   */
  public static <A, B> Parser<B> refine(
      Parser<A> parser, Function<? super A, Either<String, B>> convert) {
    notNull("refine", "parser", parser, "convert", convert);
    return located(parser)
        .map(read -> convert.apply(read.value()).getOrElseThrow(reason -> new Abort(read, reason)));
  }

  /** Aborts with {@code message} at a {@code place} read earlier, such as an unclosed bracket. */
  public static <A> Parser<A> abortAt(Located<?> place, String message) {
    notNull("abortAt", "place", place, "message", message);
    return Parsers.always()
        .map(
            nothing -> {
              throw new Abort(place, message);
            });
  }

  /** Zero or more. As in jparsec, an item that fails part-way is left unread. */
  public static <A> Parser<List<A>> many(Parser<A> item) {
    notNull("many", "item", item);
    return item.many().map(List::ofAll);
  }
}
