package textfold.parse.internal.parsers;

import static java.util.Objects.requireNonNull;

import org.jparsec.Parser;
import org.jparsec.Parsers;
import textfold.parse.internal.state.Listener;

/** Tells a run's listener what a parser's text is. In other runs these are the parser itself. */
public final class Watching {
  private Watching() {}

  /** {@code parser}, whose text is one token of this {@code kind}. */
  public static <A> Parser<A> marked(String kind, Parser<A> parser) {
    return telling(parser, (listener, from, to) -> listener.marked(from, to, kind));
  }

  /** {@code parser}, whose text an editor can fold. */
  public static <A> Parser<A> enclosed(Parser<A> parser) {
    return telling(parser, Listener::enclosed);
  }

  private interface News {
    void tell(Listener listener, int from, int to);
  }

  private static <A> Parser<A> telling(Parser<A> parser, News news) {
    return Steps.switching(
        parser,
        run -> run.listener() != null,
        () ->
            Parsers.sequence(
                Places.start(),
                parser,
                Parsers.SOURCE_LOCATION,
                (start, value, end) -> {
                  news.tell(
                      requireNonNull(start.run().listener()), start.offset(), start.trimmed(end));
                  return value;
                }));
  }
}
