package textfold.parse.internal;

import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.HashMap;
import java.util.Map;
import org.jparsec.Parser;
import org.jparsec.Parsers;
import org.jspecify.annotations.Nullable;

/** Remembers, for the length of a run, what one parser did at each offset. */
public final class Memo<A> {
  /**
   * What the parser did at one offset.
   *
   * @param logged the mistakes that it went on from, the oldest first
   * @param frontier how far it got; kept only where a later attempt could have lost that
   */
  private record Outcome<A>(
      Option<A> value, int end, List<Run.Logged> logged, @Nullable Frontier frontier) {}

  private final Parser<A> parser;

  private Memo(Parser<A> parser) {
    this.parser = parser;
  }

  /** {@code parser} with a memory. */
  public static <A> Parser<A> of(Parser<A> parser) {
    return Matching.choose(new Memo<>(parser)::choose);
  }

  private Parser<A> choose(@Nullable Run run, CharSequence text, int at) {
    if (run == null) {
      return parser;
    }
    Map<Integer, Outcome<A>> table = run.tableOf(this, HashMap::new);
    Outcome<A> known = table.get(at);
    if (known != null) {
      return replay(known, run);
    }
    int loggedBefore = run.log().length();
    return Parsers.sequence(
            parser.map(Option::some).optional(Option.none()),
            Places.here(),
            (value, end) -> {
              List<Run.Logged> logged = run.log().take(run.log().length() - loggedBefore).reverse();
              table.put(
                  at,
                  new Outcome<>(
                      value, end, logged, run.isCareful() ? run.frontier().copy() : null));
              return value;
            })
        .next(value -> value.fold(Parsers::<A>never, Parsers::constant));
  }

  private static <A> Parser<A> replay(Outcome<A> known, Run run) {
    Frontier reached = known.frontier();
    if (reached != null && reached.offset() > run.frontier().offset()) {
      run.setFrontier(reached.copy());
    }
    if (known.value().isEmpty()) {
      return Parsers.never();
    }
    known.logged().forEach(logged -> run.report(logged.problem(), logged.until()));
    return Scanner.jumpTo(known.end(), run).retn(known.value().get());
  }
}
