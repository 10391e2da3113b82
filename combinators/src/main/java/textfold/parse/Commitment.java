package textfold.parse;

import static java.util.Objects.requireNonNull;

import org.jparsec.Parser;
import org.jspecify.annotations.Nullable;
import textfold.parse.internal.Abort;
import textfold.parse.internal.Attempts;
import textfold.parse.internal.Matching;
import textfold.parse.internal.Passes;
import textfold.parse.internal.Problem;
import textfold.parse.internal.Run;

/** Turns a parser's failure into an abort with the same error. */
final class Commitment<A> {
  private final Attempts<A> attempts;

  private Commitment(Parser<A> parser) {
    attempts = new Attempts<>(parser);
  }

  static <A> Parser<A> of(Parser<A> parser) {
    Commitment<A> commitment = new Commitment<>(parser);
    return Matching.byPass(
        parser.or(Matching.step("", commitment::giveUp).cast()),
        Matching.reader("", commitment::insist));
  }

  private int insist(Matching.Out<A> out, @Nullable Run given, CharSequence text, int at, int end) {
    Run run = requireNonNull(given);
    Attempts.Read<A> read =
        attempts.run(run, at).getOrElseThrow(problem -> Attempts.halt(run, problem));
    return out.give(read.value(), read.end());
  }

  /**
   * Ends the quick pass, for the careful one to find the error. Under jparsec's own {@code parse}
   * there is none, so the error is found now, and can only be an exception's message.
   */
  private int giveUp(@Nullable Run run, CharSequence text, int at, int end) {
    if (run != null) {
      throw Attempts.halt(run, new Problem(at, at, new Problem.Stated(""), null));
    }
    ParseError error =
        new Diagnosis(text).explain(Passes.run(attempts, text, at).problems().head());
    throw new Abort(error.offset(), error.offset(), error.toString());
  }
}
