package textfold.parse.internal.parsers;

import static textfold.parse.internal.text.Matchers.NONE;

import io.vavr.Tuple2;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;
import org.jparsec.Parser;
import org.jparsec.Parsers;
import org.jspecify.annotations.Nullable;
import textfold.parse.internal.state.Frontier;
import textfold.parse.internal.state.Logged;
import textfold.parse.internal.state.Run;

/**
 * Runs parsers quietly to see what they read, before it is known which of them is to count. The one
 * that does is replayed. It is only run again where an error may need what it expected, so nesting
 * stays linear.
 */
public final class Preview<A> {
  /** What each parser read, and how far they looked. */
  private static final class Seen<A> {
    private final java.util.List<Option<Recording<A>>> reads;
    private final int reach;

    /** The frontier that has heard what they expected, so that it need not hear it again. */
    private @Nullable Frontier told;

    Seen(java.util.List<Option<Recording<A>>> reads, int reach) {
      this.reads = reads;
      this.reach = reach;
    }
  }

  private interface Verdict<A> {
    /**
     * The parser to go on with. Only if it {@code replays} may that leave unsaid what was expected.
     */
    Parser<A> on(java.util.List<Option<Recording<A>>> reads, boolean replays, Run run, int at);
  }

  private final Parser<Option<java.util.List<Option<Recording<A>>>>> look;
  private final Verdict<A> verdict;

  private Preview(List<Parser<A>> parsers, Verdict<A> verdict) {
    this.verdict = verdict;
    look = Peeking.previewing(Parsers.list(parsers.map(Preview::recording)));
  }

  /**
   * {@code parser} if its value passes {@code test}, and otherwise a failure that expects {@code
   * label}.
   */
  public static <A> Parser<A> suchThat(Parser<A> parser, Predicate<? super A> test, String label) {
    Verdict<A> verdict =
        (reads, replays, run, at) -> {
          Option<Recording<A>> read = reads.get(0);
          if (read.exists(found -> test.test(found.value()))) {
            return replays ? read.get().replay(run, at) : parser;
          }
          Parser<A> failing =
              read.isEmpty() ? parser : Steps.scanner("", (text, from, end) -> NONE).cast();
          return replays ? Parsers.never() : Relabelling.label(label, failing);
        };
    return Steps.choose(new Preview<>(List.of(parser), verdict)::choose);
  }

  /** The one of {@code parsers} that reads the most; of several, the first. It needs a run. */
  public static <A> Parser<A> longest(List<Parser<A>> parsers) {
    if (parsers.length() < 2) {
      return Parsers.or(parsers);
    }
    Verdict<A> verdict =
        (reads, replays, run, at) -> {
          int best = 0;
          for (int i = 1; i < reads.size(); i++) {
            best = endOf(reads.get(i)) > endOf(reads.get(best)) ? i : best;
          }
          if (replays) {
            return reads.get(best).isEmpty()
                ? Parsers.never()
                : reads.get(best).get().replay(run, at);
          }
          // Where nothing is read, those that fail must still say what they expected.
          return endOf(reads.get(best)) > at
              ? parsers.get(best)
              : Parsers.or(parsers.zip(reads).sortBy(each -> endOf(each._2())).map(Tuple2::_1));
        };
    return Steps.choose(new Preview<>(parsers, verdict)::choose);
  }

  private static int endOf(Option<? extends Recording<?>> read) {
    return read.isEmpty() ? NONE : read.get().trimmedEnd();
  }

  private static <A> Parser<Option<Recording<A>>> recording(Parser<A> parser) {
    Parser<Option<Recording<A>>> read =
        Parsers.sequence(
            Parsers.SOURCE_LOCATION,
            parser,
            Places.spot(),
            (place, value, end) -> {
              int start = end.offsetOf(place);
              List<Logged> before = end.run().log().dropWhile(logged -> logged.until() > start);
              return Option.some(Recording.of(value, start, end.offset(), before, end.run()));
            });
    return read.peek().optional(Option.none());
  }

  private Parser<A> choose(Run run, CharSequence text, int at) {
    if (run.isDetached()) {
      return look.next(reads -> verdict.on(reads.get(), false, run, at));
    }
    Map<Recording.Key, Seen<A>> table = run.tableOf(this, HashMap::new);
    Recording.Key key = Recording.Key.of(run, at);
    Seen<A> known = table.get(key);
    run.trivia().watchFrom(at);
    return known != null
        ? decide(known, run, at)
        : look.next(
            reads -> {
              Seen<A> seen = new Seen<>(reads.get(), run.reach());
              if (seen.reach > at) {
                table.put(key, seen);
              }
              return decide(seen, run, at);
            });
  }

  @SuppressWarnings("ReferenceEquality") // Each sub-parse and look ahead has a frontier of its own.
  private Parser<A> decide(Seen<A> seen, Run run, int at) {
    Frontier frontier = run.frontier();
    boolean replays =
        run.takesShortcut(seen.reach)
            || (seen.told == frontier && frontier.offset() > at)
            // In a look ahead, only a commit can tell what was expected.
            || (frontier.audience() != Frontier.Audience.ALL && !run.mode().subParses());
    seen.told = replays ? seen.told : frontier;
    return verdict.on(seen.reads, replays, run, at);
  }
}
