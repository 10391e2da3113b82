package textfold.parse.internal.state;

import io.vavr.collection.List;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import textfold.parse.internal.errors.Frame;
import textfold.parse.internal.errors.Problem;

/**
 * All the state of one reading of one text. It ends with that reading. Offsets count from the start
 * of the text.
 */
public final class Run {
  private final Input input;
  private final CharSequence text;
  private final @Nullable Trail trail;
  private final Care care;
  private final @Nullable Mistakes mistakes;
  private final Handover handover = Handover.here();
  private final Gaps gaps = new Gaps();

  /** Where the view of the current attempt starts. */
  private int base;

  /** Where the latest scanner stopped. */
  private int position;

  private Frontier frontier = new Frontier(0, false);
  private @Nullable Frame frames;

  /** The newest first. */
  private List<Logged> log = List.empty();

  /** Neither the log nor the gaps have anything past this. */
  private int keptUntil;

  private @Nullable Map<Object, Object> tables;
  private String quotes = "";

  private final Set<Met> met = EnumSet.noneOf(Met.class);

  /** Something that can make another reading necessary. */
  public enum Met {
    FAILED_COMMIT,
    /** A parser that turns an abort into a failure. */
    CONTAINMENT,
    /** A remembered result, which does not say what its parser expected. */
    REPLAY,
    /** A reported mistake in no text at all, so no step back shows that it is abandoned. */
    EMPTY_REPORT,
    RECOVERY
  }

  /** A run that recovers at the given {@code mistakes}, unless that is null. */
  public Run(Input input, Care care, @Nullable Mistakes mistakes) {
    this.input = input;
    text = input.text();
    trail = input.trail();
    this.care = care;
    this.mistakes = mistakes;
  }

  /** The whole text. */
  public CharSequence text() {
    return text;
  }

  /** The text, and where it comes from. */
  public Input input() {
    return input;
  }

  /** What is told of each scanner, if anything is. */
  public @Nullable Trail trail() {
    return trail;
  }

  /** The slower ways that this run takes. */
  public Care care() {
    return care;
  }

  /** Null unless this run recovers. */
  public @Nullable Mistakes mistakes() {
    return mistakes;
  }

  /** Notes that the run has met {@code what}, and returns the run. */
  public Run meet(Met what) {
    met.add(what);
    return this;
  }

  /** Whether the run has met {@code what}. */
  public boolean hasMet(Met what) {
    return met.contains(what);
  }

  /** Notes that the grammar has strings in {@code quote}, which recovery must skip whole. */
  public void meetQuote(char quote) {
    quotes = mistakes == null || quotes.indexOf(quote) >= 0 ? quotes : quotes + quote;
  }

  /** The quotes that a recovering run has met. */
  public String quotes() {
    return quotes;
  }

  /** Notes that a scanner starts at {@code at}. If that is a step back, a branch was abandoned. */
  public void visit(int at) {
    position = at;
    if (at < keptUntil) {
      rewind(at);
    }
    markReached(at);
  }

  private void rewind(int at) {
    while (!log.isEmpty() && at < log.head().until()) {
      log = log.tail();
    }
    gaps.rewind(at);
    keptUntil = at;
  }

  /** Notes that the parse has got to {@code at}, as things now stand. */
  public void markReached(int at) {
    frontier.reach(at, frames, log);
  }

  /** Notes that a scanner stopped at {@code at}. */
  public void moveTo(int at) {
    position = at;
  }

  /** Where the latest scanner stopped. */
  public int position() {
    return position;
  }

  /** Notes that {@code [from, to)} was skipped as space. */
  public void skipped(int from, int to) {
    if (from < to && gaps.add(from, to)) {
      keptUntil = Math.max(keptUntil, to);
    }
    if (trail != null) {
      trail.skipped(from, to);
    }
  }

  /** The space that lexemes have skipped. */
  public Gaps gaps() {
    return gaps;
  }

  /** Goes inside something that starts at {@code start}. */
  public void enter(Frame.Kind kind, int start) {
    frames = new Frame(kind, start, frames);
  }

  /** Leaves the innermost frame. */
  public void leave() {
    frames = frames == null ? null : frames.outer();
  }

  /** The innermost frame. */
  public @Nullable Frame frames() {
    return frames;
  }

  /** Whether {@code at} is just after the sign of a number that is being read. */
  public boolean followsSign(int at) {
    Frame frame = frames;
    while (frame != null && frame.start() >= at) {
      frame = frame.outer();
    }
    return frame != null && frame.start() == at - 1 && frame.kind() instanceof Frame.Sign;
  }

  /** Notes a mistake, and that the parse goes on at {@code until}. */
  public void report(Problem problem, int until, boolean isClean) {
    boolean follows =
        !log.isEmpty() && !log.head().isClean() && problem.start() == log.head().until();
    setLog(log.prepend(new Logged(problem, until, isClean, !follows)));
  }

  /** The mistakes so far, the newest first. */
  public List<Logged> log() {
    return log;
  }

  /** Goes back to an earlier {@link #log}. */
  public void setLog(List<Logged> other) {
    log = other;
    keptUntil = other.isEmpty() ? keptUntil : Math.max(keptUntil, other.head().until());
  }

  /**
   * What {@code owner} keeps for the length of this run. A parser that was built for one item of a
   * loop takes its table with it.
   */
  @SuppressWarnings("unchecked") // Each owner has one type of table.
  public <T> T tableOf(Object owner, Supplier<T> empty) {
    tables = tables == null ? new WeakHashMap<>(4) : tables;
    return (T) tables.computeIfAbsent(owner, key -> empty.get());
  }

  /** Forgets every {@linkplain #tableOf table}. */
  public void dropTables() {
    tables = null;
  }

  /** What to add to an offset that jparsec gives. */
  public int base() {
    return base;
  }

  /** Begins or ends an attempt. */
  public void restore(int otherBase, @Nullable Frame otherFrames) {
    base = otherBase;
    frames = otherFrames;
  }

  /** The farthest place so far. */
  public Frontier frontier() {
    return frontier;
  }

  /** Puts another frontier in place, and returns the old one. */
  public Frontier swapFrontier(Frontier other) {
    Frontier old = frontier;
    frontier = other;
    return old;
  }

  /** This thread's. */
  public Handover handover() {
    return handover;
  }
}
