package textfold.parse.internal.parsers;

import static textfold.parse.internal.text.Matchers.NONE;

import org.jparsec.pattern.Pattern;
import org.jspecify.annotations.Nullable;
import textfold.parse.internal.state.Listener;
import textfold.parse.internal.state.Run;
import textfold.parse.internal.state.View;
import textfold.parse.internal.text.FirstCharacters;
import textfold.parse.internal.text.Matchers;

/** The one jparsec pattern behind all of ours. It keeps the run informed. */
final class Scanner extends Pattern implements Matchers.Matcher {
  private final String name;

  /** Null if any character can be the first. */
  private final @Nullable FirstCharacters first;

  private final Steps.Step step;

  Scanner(String name, FirstCharacters first, Steps.Step step) {
    this.name = name;
    this.first = first.equals(FirstCharacters.ANY) ? null : first;
    this.step = step;
  }

  @Override
  public int match(CharSequence source, int at, int end) {
    if (!(source instanceof View view)) {
      int stop = endOfMatch(source, at, end);
      return stop == NONE ? MISMATCH : stop - at;
    }
    Run run = view.run();
    int from = view.base() + at;
    run.visit(from);
    int stop = take(run, run.text(), from, view.base() + end);
    Listener listener = run.listener();
    if (listener != null) {
      tell(listener, from, stop, run.frontier().isQuiet());
    }
    if (stop == NONE) {
      run.frontier().expect(from, name);
      return MISMATCH;
    }
    run.moveTo(stop);
    return stop - from;
  }

  private int take(Run run, CharSequence text, int at, int end) {
    return first != null && at < end && !first.has(text.charAt(at))
        ? NONE
        : step.take(run, text, at, end);
  }

  private void tell(Listener listener, int from, int stop, boolean quiet) {
    if (stop != NONE) {
      listener.read(from, stop, name);
    } else {
      listener.failed(from, name, this, quiet);
    }
  }

  /** Matches as under jparsec's own {@code parse}. */
  @Override
  public int endOfMatch(CharSequence text, int at, int end) {
    return take(Run.DETACHED, text, at, end);
  }
}
