package textfold.parse.internal.parsers;

import static textfold.parse.internal.text.Matchers.NONE;

import org.jparsec.pattern.Pattern;
import textfold.parse.internal.state.Run;
import textfold.parse.internal.state.Trail;
import textfold.parse.internal.state.View;

/** The one jparsec pattern behind all of ours. It keeps the run informed, if there is one. */
final class Scanner extends Pattern {
  private final String name;
  private final Steps.Step step;

  Scanner(String name, Steps.Step step) {
    this.name = name;
    this.step = step;
  }

  @Override
  public int match(CharSequence text, int at, int end) {
    if (!(text instanceof View view)) {
      int stop = alone(text, at, end);
      return stop == NONE ? MISMATCH : stop - at;
    }
    Run run = view.run();
    int from = view.base() + at;
    run.visit(from);
    int stop = step.take(run, run.text(), from, view.base() + end);
    Trail trail = run.trail();
    if (trail != null && !name.isEmpty()) {
      tell(trail, from, stop, run.frontier().isQuiet());
    }
    if (stop == NONE) {
      run.frontier().expect(from, name);
      return MISMATCH;
    }
    run.moveTo(stop);
    return stop - from;
  }

  private void tell(Trail trail, int from, int stop, boolean quiet) {
    if (stop != NONE) {
      trail.read(from, stop);
    } else if (!quiet) {
      trail.failed(from, name, this::alone);
    }
  }

  private int alone(CharSequence text, int at, int end) {
    return step.take(null, text, at, end);
  }
}
