package textfold.parse.internal.parsers;

import org.jparsec.Parser;
import org.jparsec.Parsers;
import org.jparsec.pattern.Pattern;
import textfold.parse.internal.errors.Problem;
import textfold.parse.internal.passes.SubParse;
import textfold.parse.internal.text.MessageQuotes;

/**
 * Tells jparsec what came of a sub-parse, as if it had run the parser itself. The run is not told.
 */
public final class Replay {
  private Replay() {}

  /** Goes from {@code at} to the end of what was {@code read}, and gives its value. */
  public static <A> Parser<A> success(SubParse.Read<A> read, int at) {
    return fixed("", read.end() - at).map(nothing -> read.value());
  }

  /** Fails as {@code problem} says, even if that was an abort. */
  public static <A> Parser<A> failure(Problem problem, int at) {
    Parser<?> complaint;
    if (problem.fault() instanceof Problem.Stated stated) {
      complaint = Parsers.fail(stated.message());
    } else if (problem.fault() instanceof Problem.Unwanted unwanted) {
      complaint = Parsers.unexpected(unwanted.words());
    } else if (problem.fault() instanceof Problem.Thrown thrown) {
      complaint = Parsers.fail(MessageQuotes.describe(thrown.cause()));
    } else {
      complaint = Parsers.or(problem.names().map(name -> fixed(name, Pattern.MISMATCH)));
    }
    return fixed("", Math.max(problem.start() - at, 0)).next(complaint).cast();
  }

  private static Parser<Void> fixed(String name, int length) {
    return new Pattern() {
      @Override
      public int match(CharSequence text, int at, int end) {
        return length;
      }
    }.toScanner(name);
  }
}
