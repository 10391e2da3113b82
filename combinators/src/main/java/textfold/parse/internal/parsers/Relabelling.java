package textfold.parse.internal.parsers;

import static textfold.parse.internal.text.Matchers.NONE;

import io.vavr.Lazy;
import org.jparsec.Parser;
import org.jparsec.Parsers;
import textfold.parse.internal.errors.Expectation;
import textfold.parse.internal.errors.Expectations;
import textfold.parse.internal.state.Frontier;
import textfold.parse.internal.state.Run;
import textfold.parse.internal.state.View;

/**
 * Renames what one parser expects, and not what its siblings do. jparsec lists expectations in the
 * order they were raised, so a label raises one before its parser and one after, and whoever words
 * the message replaces all between the two.
 */
public final class Relabelling {
  private Relabelling() {}

  /** {@code parser} under the name {@code label}. */
  public static <A> Parser<A> label(String label, Parser<A> parser) {
    // Only an error at the very start of the parser can show its label.
    Lazy<Parser<A>> marked = Lazy.of(() -> marked(label, parser));
    return Places.HERE.next(
        cut -> {
          Run run = View.runThatGave(cut);
          return run.takesShortcut(run.position()) ? parser : marked.get();
        });
  }

  private static <A> Parser<A> marked(String label, Parser<A> parser) {
    String opening = Expectations.nameOf(new Expectation.LabelStart(label));
    Parser<Void> start = Steps.step(opening, (run, text, at, end) -> run.isDetached() ? at : NONE);
    Parser<Void> endIfNothingWasRead =
        Steps.step(
            Expectations.nameOf(new Expectation.LabelEnd(label, false)),
            (run, text, at, end) ->
                !run.isDetached() && isOpenAt(at, opening, run.frontier()) ? NONE : at);
    Parser<Void> failure =
        Steps.scanner(
            Expectations.nameOf(new Expectation.LabelEnd(label, true)), (text, at, end) -> NONE);
    return Parsers.or(
        Parsers.sequence(
            start.or(Parsers.always()),
            parser,
            endIfNothingWasRead.or(Parsers.always()),
            (before, value, after) -> value),
        failure.cast());
  }

  private static boolean isOpenAt(int at, String opening, Frontier frontier) {
    return frontier.offset() == at && frontier.has(opening);
  }
}
