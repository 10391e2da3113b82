package textfold.parse.internal;

import static textfold.parse.internal.Matching.NONE;

import org.jparsec.Parser;
import org.jparsec.pattern.Pattern;

/** The one jparsec pattern behind all of ours. It keeps the run informed, if there is one. */
final class Scanner extends Pattern {
  private final String name;
  private final Matching.Step step;

  Scanner(String name, Matching.Step step) {
    this.name = name;
    this.step = step;
  }

  @Override
  public int match(CharSequence text, int at, int end) {
    if (!(text instanceof View view)) {
      int stop = step.take(null, text, at, end);
      return stop == NONE ? MISMATCH : stop - at;
    }
    Run run = view.run();
    int from = view.base() + at;
    run.visit(from);
    int stop = step.take(run, run.text(), from, view.base() + end);
    if (stop == NONE) {
      run.frontier().expect(from, name);
      return MISMATCH;
    }
    run.moveTo(stop);
    return stop - from;
  }

  /** Moves on to {@code offset} of the run's text, and does not count as reading what it passes. */
  static Parser<Void> jumpTo(int offset, Run run) {
    return new Pattern() {
      @Override
      public int match(CharSequence text, int at, int end) {
        run.markReached(offset);
        return offset - run.base() - at;
      }
    }.toScanner("");
  }
}
