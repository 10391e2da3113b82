package textfold.parse.internal;

/**
 * What jparsec is given to read: a run's text from some offset on. A pattern sees nothing but its
 * text, so this is how it finds the run.
 */
final class View implements CharSequence {
  private final Run run;
  private final CharSequence text;
  private final int base;

  View(Run run, int base) {
    this.run = run;
    this.text = run.text();
    this.base = base;
  }

  Run run() {
    return run;
  }

  int base() {
    return base;
  }

  @Override
  public int length() {
    return text.length() - base;
  }

  /** Only other people's patterns read through the view. */
  @Override
  public char charAt(int index) {
    run.moveTo(base + index);
    return text.charAt(base + index);
  }

  @Override
  public CharSequence subSequence(int from, int to) {
    return text.subSequence(base + from, base + to);
  }

  @Override
  public String toString() {
    return subSequence(0, length()).toString();
  }
}
