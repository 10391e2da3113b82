package textfold.parse.internal.parsers;

import org.jparsec.Parser;
import textfold.parse.internal.errors.Abort;
import textfold.parse.internal.messages.Diagnosis;
import textfold.parse.internal.messages.Report;
import textfold.parse.internal.passes.SubParse;
import textfold.parse.internal.state.Out;
import textfold.parse.internal.state.Run;

/** Turns a parser's failure into an abort with the same error. */
public final class Commitment<A> {
  private final SubParse<A> subParse;

  private Commitment(Parser<A> parser) {
    subParse = new SubParse<>(parser);
  }

  /** {@code parser}, which aborts where it would fail. */
  public static <A> Parser<A> of(Parser<A> parser) {
    Commitment<A> commitment = new Commitment<>(parser);
    return Steps.switching(
        parser.or(Steps.step("", commitment::giveUp).cast()),
        run -> run.mode().subParses(),
        () -> Steps.reader("", commitment::insist));
  }

  private int insist(Out<A> out, Run run, CharSequence text, int at, int end) {
    SubParse.Read<A> read = subParse.insist(run, at);
    return out.give(read.value(), read.end());
  }

  /**
   * Ends a quick run with a plain error, which the next run makes exact. Under jparsec's own {@code
   * parse} the error is found now, and can only be an exception's message.
   */
  private int giveUp(Run run, CharSequence text, int at, int end) {
    if (!run.isDetached()) {
      run.setLog(run.frontier().log());
      throw SubParse.halt(run.meet(Run.Met.FAILED_COMMIT), SubParse.at(run.frontier()));
    }
    Report error = new Diagnosis(text).explain(Containment.inOwnRun(subParse, text, at).getLeft());
    throw new Abort(error.offset(), error.offset(), error.toString());
  }
}
