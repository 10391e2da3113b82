package textfold.parse.internal;

import io.vavr.collection.List;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * All that one pass over one text remembers. Offsets count from the start of that text.
 *
 * <p>A parse makes a <em>quick</em> pass, in which {@code commit} and recovery cost next to
 * nothing. Only if that fails after meeting one of them does a <em>careful</em> pass follow, which
 * runs each as an {@linkplain Attempts attempt} of its own.
 */
public final class Run {
  /**
   * A mistake that the parse went on from. It stands unless text before {@code until} is reread.
   */
  public record Logged(Problem problem, int until) {}

  private final CharSequence text;
  private final boolean careful;
  private final Gaps gaps = new Gaps();
  private final Local local = Local.get();
  private boolean wantsCare;

  /** Whether the current attempt has run out of alternatives. */
  private boolean failing;

  /** Where the view of the current attempt starts. */
  private int base;

  /** Where the latest scanner stopped. */
  private int position;

  private Frontier frontier = new Frontier(0);
  private @Nullable Frame frames;

  /** The newest first, with its {@code until} at hand. */
  private List<Logged> log = List.empty();

  private int loggedUntil;

  /** Where a mistake would only follow from the last one. */
  private int suspect = Matching.NONE;

  private @Nullable Map<Object, Object> tables;

  Run(CharSequence text, boolean careful) {
    this.text = text;
    this.careful = careful;
  }

  /** The innermost run on this thread, for a function that is not given the text. */
  public static @Nullable Run current() {
    return Local.get().run();
  }

  /** The whole text. */
  public CharSequence text() {
    return text;
  }

  /** Whether this is the careful pass. If not, and the pass fails, one will now follow. */
  public boolean asksForCare() {
    wantsCare = true;
    return careful;
  }

  /** Whether this is the careful pass. */
  public boolean isCareful() {
    return careful;
  }

  boolean isFailing() {
    return failing;
  }

  void setFailing(boolean now) {
    failing = now;
  }

  boolean wantsCare() {
    return wantsCare;
  }

  /** Notes that a scanner starts at {@code at}. If that is a step back, a branch was abandoned. */
  void visit(int at) {
    position = at;
    while (at < loggedUntil) {
      setLog(log.tail());
    }
    markReached(at);
  }

  /** Notes that the parse has got to {@code at}, as things now stand. */
  public void markReached(int at) {
    frontier.reach(at, frames, log);
  }

  void moveTo(int at) {
    position = at;
  }

  int position() {
    return position;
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

  /** Notes a mistake, unless it only follows from the last, and that the parse goes on. */
  public void report(Problem problem, int until) {
    if (!isSuspect(problem)) {
      setLog(log.prepend(new Logged(problem, until)));
    }
  }

  /** Says that a mistake right at {@code at} would be no news. */
  public void suspect(int at) {
    suspect = at;
  }

  boolean isSuspect(Problem problem) {
    return problem.start() == suspect && !log.isEmpty();
  }

  /** The mistakes so far, the newest first. */
  public List<Logged> log() {
    return log;
  }

  void setLog(List<Logged> other) {
    log = other;
    loggedUntil = other.isEmpty() ? 0 : other.head().until();
  }

  /** What {@code owner} keeps for the length of this run. */
  @SuppressWarnings("unchecked") // Each owner has one type of table.
  public <T> T tableOf(Object owner, Supplier<T> empty) {
    tables = tables == null ? new IdentityHashMap<>() : tables;
    return (T) tables.computeIfAbsent(owner, key -> empty.get());
  }

  /** The white space that lexemes have skipped. */
  public Gaps gaps() {
    return gaps;
  }

  /** What to add to an offset that jparsec gives. */
  public int base() {
    return base;
  }

  void restore(int outerBase, @Nullable Frame outerFrames) {
    base = outerBase;
    frames = outerFrames;
  }

  Frontier frontier() {
    return frontier;
  }

  void setFrontier(Frontier other) {
    frontier = other;
  }

  Local local() {
    return local;
  }
}
