package textfold.parse.internal.state;

import static textfold.parse.internal.text.Matchers.NONE;

import io.vavr.collection.List;
import java.util.Map;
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
  /** Stands in under jparsec's own {@code parse}. It has no text, and keeps nothing. */
  public static final Run DETACHED = new Run(Input.of(""), PassMode.QUICK, null, true);

  private final Input input;
  private final CharSequence text;
  private final @Nullable Listener listener;
  private final PassMode mode;
  private final @Nullable Mistakes mistakes;
  private final @Nullable Handover handover;
  private final boolean isPlain;
  private final Trivia trivia = new Trivia();

  /** Where the view of the current sub-parse starts. */
  private int base;

  /** Where the latest scanner stopped, and the farthest that any has. */
  private int position;

  private int reach;

  /** The farthest that a finished look ahead has got. */
  private int lookedAhead;

  /** The farthest place at which a parser may have left unsaid what it expected. */
  private int lastShortcut = NONE;

  private int horizon;

  private Frontier frontier = new Frontier(0, Frontier.Audience.ALL);
  private @Nullable Frame frames;
  private @Nullable Level levels;

  /** The newest first. */
  private List<Logged> log = List.empty();

  /** Neither the log nor the trivia have anything past this. */
  private int keptUntil;

  private @Nullable Map<Object, Object> tables;
  private String quotes = "";

  /** A bit for each {@link Met}. */
  private int met;

  /** Something that can make another reading necessary. */
  public enum Met {
    FAILED_COMMIT,
    /** One of jparsec's own scanners, of which only its error can tell. */
    FOREIGN_SCANNER,
    /** A parser that turns an abort into a failure. */
    CONTAINMENT,
    /** A reported mistake in no text at all, so no step back shows that it is abandoned. */
    EMPTY_REPORT,
    RECOVERY
  }

  /** A run that recovers at the given {@code mistakes}, unless that is null. */
  public Run(Input input, PassMode mode, @Nullable Mistakes mistakes) {
    this(input, mode, mistakes, false);
  }

  private Run(Input input, PassMode mode, @Nullable Mistakes mistakes, boolean isDetached) {
    this.input = input;
    this.mode = mode;
    this.mistakes = mistakes;
    handover = isDetached ? null : new Handover(this);
    text = input.text();
    horizon = mode.horizon();
    listener = input.listener();
    isPlain =
        !mode.subParses()
            && !mode.guards()
            && mistakes == null
            && listener == null
            && input.checkpoints() == null;
  }

  /** Whether this is {@link #DETACHED}. */
  public boolean isDetached() {
    return handover == null;
  }

  /** Whether no combinator has more to do in this run than jparsec's own would. */
  public boolean isPlain() {
    return isPlain;
  }

  /**
   * Whether a parser that gets no further than {@code at} may leave unsaid what it expected. If so,
   * and the text turns out to have its mistake there or earlier, it is read again.
   */
  public boolean takesShortcut(int at) {
    if (at >= horizon || isDetached()) {
      return false;
    }
    lastShortcut = Math.max(lastShortcut, at);
    return true;
  }

  /** Spares a second reading, for a parser that would show it. */
  public void takeNoShortcuts() {
    horizon = 0;
  }

  /** Whether a shortcut may have left out something that was expected at {@code at} or later. */
  public boolean tookShortcutFrom(int at) {
    return lastShortcut >= at;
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
  public @Nullable Listener listener() {
    return listener;
  }

  /** The slower ways that this run takes. */
  public PassMode mode() {
    return mode;
  }

  /** Null unless this run recovers. */
  public @Nullable Mistakes mistakes() {
    return mistakes;
  }

  /** Notes that the run has met {@code what}, and returns the run. */
  @SuppressWarnings("EnumOrdinal") // An EnumSet would cost a tiny parse a tenth more.
  public Run meet(Met what) {
    if (!isDetached()) {
      met |= 1 << what.ordinal();
    }
    return this;
  }

  /** Whether the run has met {@code what}. */
  @SuppressWarnings("EnumOrdinal")
  public boolean hasMet(Met what) {
    return (met & 1 << what.ordinal()) != 0;
  }

  /** Notes that the grammar has strings in {@code quote}, which recovery must skip whole. */
  public void meetQuote(char quote) {
    if (mistakes != null && quotes.indexOf(quote) < 0) {
      quotes += quote;
    }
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
    trivia.rewind(at);
    keptUntil = at;
  }

  /** Notes that the parse has got to {@code at}, as things now stand. */
  public void markReached(int at) {
    frontier.reach(at, frames, log);
  }

  /** Notes that a scanner stopped at {@code at}. */
  public void moveTo(int at) {
    position = at;
    reach = Math.max(reach, at);
  }

  /** The farthest that any scanner has got, in a look ahead or not. */
  public int reach() {
    return Math.max(reach, lookedAhead);
  }

  /** The same, without the look aheads that have ended. */
  public int progress() {
    return reach;
  }

  /** Notes that a scanner has looked as far as {@code at}, whether or not it goes there. */
  public void lookAheadTo(int at) {
    if (!isDetached()) {
      lookedAhead = Math.max(lookedAhead, at);
    }
  }

  /** Ends a look ahead, which began with this {@link #progress}. */
  public void endLookAhead(int progress) {
    lookedAhead = reach();
    reach = progress;
  }

  /** Where the latest scanner stopped. */
  public int position() {
    return position;
  }

  /** Notes that {@code [from, to)} was skipped as space. */
  public void skipped(int from, int to) {
    if (from < to && trivia.add(from, to)) {
      keptUntil = Math.max(keptUntil, to);
    }
    if (isPlain) {
      return;
    }
    if (listener != null) {
      listener.skipped(from, to);
    }
    Checkpoints checkpoints = input.checkpoints();
    if (checkpoints != null) {
      checkpoints.skipped(from, to);
    }
  }

  /** The space that lexemes have skipped. */
  public Trivia trivia() {
    return trivia;
  }

  /** Goes inside something whose opening token spans {@code [start, end)}. */
  public void enter(Frame.Kind kind, int start, int end) {
    if (!isDetached()) {
      frames = new Frame(kind, start, frames);
      markReached(end);
    }
  }

  /** Leaves the innermost frame. */
  public void leave() {
    if (frames != null) {
      frames = frames.outer();
    }
  }

  /** The recursive rules that the parse is inside, the innermost first. */
  public @Nullable Level levels() {
    return levels;
  }

  /** Enters or leaves a recursive rule. */
  public void setLevels(@Nullable Level other) {
    levels = other;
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

  /** Begins or ends a sub-parse. */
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

  /** Where this run's patterns leave their values. */
  public Handover handover() {
    return handover == null ? Handover.here() : handover;
  }
}
