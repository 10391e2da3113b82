package textfold.parse;

import static textfold.internal.Require.notNull;

import java.util.function.Consumer;
import org.jparsec.Parser;
import org.jparsec.Parsers;
import textfold.parse.internal.parsers.Steps;
import textfold.parse.internal.state.PassMode;
import textfold.parse.internal.state.Run;
import textfold.parse.internal.text.MessageQuotes;
import textfold.parse.internal.text.Positions;

/** Shows what a parser tried, where, and with what result: megaparsec's {@code dbg}. */
public final class Tracing {
  private Tracing() {}

  /** As {@link #trace(String, Parser, Consumer)}, to standard error. */
  public static <A> Parser<A> trace(String name, Parser<A> parser) {
    return trace(name, parser, line -> System.err.println(line));
  }

  /**
   * {@code parser}, with a line to {@code out} when it starts and another when it succeeds or
   * fails. Traces inside it are indented. One that aborts has no second line. It needs {@link
   * Parse}.
   *
   * <pre>{@code
   * sum at 1:1: "1+2"
   *   term at 1:1: "1+2"
   *   term read "1": 1
   * }</pre>
   */
  public static <A> Parser<A> trace(String name, Parser<A> parser, Consumer<String> out) {
    notNull("trace", "name", name, "parser", parser, "out", out);
    Parser<Entry> enter =
        Steps.reader(
            "",
            (give, run, text, at, end) ->
                give.give(stateOf(run, text, out).enter(name, at, out), at));
    return enter.next(
        entry ->
            Parsers.or(
                parser
                    .withSource()
                    .map(
                        read -> {
                          entry.leave(
                              name
                                  + " read "
                                  + MessageQuotes.quote(read.getSource())
                                  + ": "
                                  + read.getValue(),
                              out);
                          return read.getValue();
                        }),
                Parsers.always()
                    .next(
                        nothing -> {
                          entry.leave(name + " failed", out);
                          return Parsers.<A>never();
                        })));
  }

  private static State stateOf(Run run, CharSequence text, Consumer<String> out) {
    if (run.isDetached()) {
      return new State(text);
    }
    run.takeNoShortcuts();
    return run.tableOf(
        Tracing.class,
        () -> {
          if (!run.mode().equals(PassMode.QUICK)) {
            out.accept("(again, to find the mistakes)");
          }
          return new State(text);
        });
  }

  private record Entry(State state, int depth) {
    void leave(String line, Consumer<String> out) {
      state.depth = depth;
      out.accept("  ".repeat(depth) + line);
    }
  }

  private static final class State {
    private final Positions positions;
    private int depth;

    State(CharSequence text) {
      positions = new Positions(text);
    }

    Entry enter(String name, int at, Consumer<String> out) {
      CharSequence text = positions.text();
      CharSequence ahead =
          text.subSequence(at, Math.min(text.length(), at + 2 * MessageQuotes.LONGEST + 2));
      String place = positions.line(at) + ":" + positions.column(at);
      out.accept("  ".repeat(depth) + name + " at " + place + ": " + MessageQuotes.quote(ahead));
      return new Entry(this, depth++);
    }
  }
}
