package textfold.parse;

import static java.util.Objects.requireNonNull;

import org.jparsec.Parser;
import org.jspecify.annotations.Nullable;
import textfold.parse.internal.errors.Abort;
import textfold.parse.internal.parsers.Containment;
import textfold.parse.internal.parsers.Steps;
import textfold.parse.internal.passes.Attempts;
import textfold.parse.internal.state.Out;
import textfold.parse.internal.state.Run;

/** Turns a parser's failure into an abort with the same error. */
final class Commitment<A> {
  private final Attempts<A> attempts;

  private Commitment(Parser<A> parser) {
    attempts = new Attempts<>(parser);
  }

  static <A> Parser<A> of(Parser<A> parser) {
    Commitment<A> commitment = new Commitment<>(parser);
    return Steps.switching(
        parser.or(Steps.step("", commitment::giveUp).cast()),
        run -> run.care().attempts(),
        () -> Steps.reader("", commitment::insist));
  }

  private int insist(Out<A> out, @Nullable Run run, CharSequence text, int at, int end) {
    Attempts.Read<A> read = attempts.insist(requireNonNull(run), at);
    return out.give(read.value(), read.end());
  }

  /**
   * Ends a quick run with a plain error, which the next run makes exact. Under jparsec's own {@code
   * parse} the error is found now, and can only be an exception's message.
   */
  private int giveUp(@Nullable Run run, CharSequence text, int at, int end) {
    if (run != null) {
      run.setLog(run.frontier().log());
      throw Attempts.halt(run.meet(Run.Met.FAILED_COMMIT), Attempts.at(run.frontier()));
    }
    ParseError error =
        new Diagnosis(text).explain(Containment.inOwnRun(attempts, text, at).getLeft());
    throw new Abort(error.offset(), error.offset(), error.toString());
  }
}
