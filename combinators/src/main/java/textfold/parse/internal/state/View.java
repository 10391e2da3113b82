package textfold.parse.internal.state;

/**
 * The {@code CharSequence} that we hand to jparsec: a run's text from some offset on. A pattern is
 * given nothing but its text, so the view also carries the run.
 */
public final class View implements CharSequence {
  /** What every view gives for an empty range, and no other text does. */
  private static final String NOTHING = new String(new char[0]);

  private final Run run;
  private final CharSequence text;
  private final int base;
  private final int length;

  /** The text of {@code run} from {@code base} on. */
  public View(Run run, int base) {
    this.run = run;
    this.text = run.text();
    this.base = base;
    length = text.length() - base;
  }

  /** The run that the text belongs to. */
  public Run run() {
    return run;
  }

  /** What to add to an index to get an offset in the whole text. */
  public int base() {
    return base;
  }

  /**
   * The run of the parse that has just cut an {@code empty} piece from its source. That run's
   * position is then the place of the cut.
   */
  @SuppressWarnings("ReferenceEquality") // The one string is known by its identity.
  public static Run runThatGave(String empty) {
    return empty == NOTHING ? Handover.here().run() : Run.DETACHED;
  }

  @Override
  public int length() {
    return length;
  }

  /** Only other people's patterns read through the view. */
  @Override
  public char charAt(int index) {
    run.meet(Run.Met.FOREIGN_SCANNER).moveTo(base + index);
    return text.charAt(base + index);
  }

  @Override
  public CharSequence subSequence(int from, int to) {
    if (from == to) {
      run.moveTo(base + from);
      return NOTHING;
    }
    return text.subSequence(base + from, base + to);
  }

  @Override
  public String toString() {
    return subSequence(0, length()).toString();
  }
}
