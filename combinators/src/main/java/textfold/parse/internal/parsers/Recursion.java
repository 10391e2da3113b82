package textfold.parse.internal.parsers;

import static java.util.Objects.requireNonNull;

import io.vavr.Lazy;
import java.util.function.Supplier;
import org.jparsec.Parser;
import org.jparsec.Parsers;
import org.jspecify.annotations.Nullable;
import textfold.parse.internal.errors.Abort;
import textfold.parse.internal.state.Handover;
import textfold.parse.internal.state.Level;
import textfold.parse.internal.state.Run;
import textfold.parse.internal.state.View;

/** Counts how deeply one rule of a grammar is nested in itself, and aborts past a limit. */
public final class Recursion {
  /** The limit where the grammar sets none. */
  public static final int USUAL_LIMIT = 256;

  /** A level takes at least so many of jparsec's stack frames. */
  private static final int FRAMES_PER_LEVEL = 4;

  private static final int PILE = 4096;

  private final int limit;

  /** Holds the levels of this rule under jparsec's own {@code parse}, where no run does. */
  @SuppressWarnings("ThreadLocalUsage") // A level does not refer to its holder, so both can go.
  private final ThreadLocal<@Nullable Level> detached = new ThreadLocal<>();

  /** How a rule is entered. */
  private enum Entry {
    /** From outside, which starts the count. */
    FIRST,
    /** From inside an entry that was the first. */
    AGAIN,
    /** From anywhere. */
    DEFERRED
  }

  /** A rule that may refer to itself {@code limit} deep. */
  public Recursion(int limit) {
    this.limit = limit;
  }

  /** {@code parser} as the outermost level of the rule. */
  public <A> Parser<A> outermost(Parser<A> parser) {
    return entering(Entry.FIRST, () -> parser);
  }

  /** {@code rule} as a level inside the outermost. It is asked for when input first reaches it. */
  public <A> Parser<A> nested(Supplier<Parser<A>> rule) {
    return entering(Entry.AGAIN, rule);
  }

  /** {@code rule}, whose levels are counted together with those of each other reference to it. */
  public static <A> Parser<A> deferred(Supplier<Parser<A>> rule) {
    return new Recursion(USUAL_LIMIT).entering(Entry.DEFERRED, rule);
  }

  /** A rule's parser, and the two forms of it that leave their level whether or not it succeeds. */
  private record Body<A>(Parser<A> parser, Parser<A> inRun, Parser<A> alone) {}

  private <A> Parser<A> entering(Entry entry, Supplier<Parser<A>> rule) {
    Lazy<Body<A>> lazy = Lazy.of(() -> bodyOf(entry, rule.get()));
    return Places.HERE.next(
        cut -> {
          Run run = View.runThatGave(cut);
          Body<A> body = lazy.get();
          if (run.isDetached()) {
            return body.alone();
          }
          enter(entry, entry == Entry.DEFERRED ? body.parser() : this, run);
          return body.inRun();
        });
  }

  private <A> Body<A> bodyOf(Entry entry, Parser<A> parser) {
    Parser<A> leaving =
        parser.map(Recursion::leave).or(Parsers.always().next(nothing -> leave(Parsers.never())));
    Parser<A> leavingAlone =
        parser
            .map(this::leaveAlone)
            .or(Parsers.always().next(nothing -> leaveAlone(Parsers.never())));
    return new Body<>(
        parser,
        leaving,
        Places.spot().map(spot -> enterAlone(entry, spot.offset())).next(leavingAlone));
  }

  private void enter(Entry entry, Object rule, Run run) {
    int at = run.position();
    Level last = entry == Entry.FIRST ? null : lastOf(rule, run.levels());
    if (last == null && entry == Entry.AGAIN) {
      last = detached.get(); // The run was started for one part of the rule.
    }
    int depth = depthOf(entry, last);
    if (depth > limit || (last != null && last.start() == at)) {
      throw refusal(last, at);
    }
    run.setLevels(new Level(rule, depth, at, run.levels()));
  }

  @SuppressWarnings("ReferenceEquality") // A rule is known by its identity.
  private static @Nullable Level lastOf(Object rule, @Nullable Level innermost) {
    Level level = innermost;
    while (level != null && level.rule() != rule) {
      level = level.outer();
    }
    return level;
  }

  private static <T> T leave(T result) {
    Run run = Handover.here().run();
    run.setLevels(requireNonNull(run.levels()).outer());
    return result;
  }

  private Level enterAlone(Entry entry, int at) {
    Level last = detached.get();
    if (last != null && isLeftOver(last, entry, at)) {
      last = null;
    }
    int depth = depthOf(entry, last);
    if (depth > limit) {
      detached.remove();
      throw refusal(last, at);
    }
    Level level = new Level(entry, depth, at, last);
    detached.set(level);
    return level;
  }

  private static int depthOf(Entry entry, @Nullable Level last) {
    return entry == Entry.FIRST ? 0 : last == null ? 1 : last.depth() + 1;
  }

  /**
   * An exception passes through jparsec unseen, and leaves its levels behind. They do no harm below
   * a first entry, until they pile up. A deferred rule would count them, so it looks for signs that
   * they are not its own: they start ahead of it, or the stack is too short to hold them.
   */
  private boolean isLeftOver(Level last, Entry entry, int at) {
    return switch (entry) {
      case FIRST -> last.size() >= PILE && isStackTooShortFor(last.size());
      case AGAIN -> false;
      case DEFERRED -> last.start() > at || (last.depth() >= limit && isStackTooShortFor(limit));
    };
  }

  private static boolean isStackTooShortFor(int levels) {
    long frames =
        StackWalker.getInstance()
            .walk(
                all ->
                    all.filter(frame -> frame.getClassName().startsWith("org.jparsec.")).count());
    return frames < (long) FRAMES_PER_LEVEL * levels;
  }

  private <T> T leaveAlone(T result) {
    Level level = detached.get();
    detached.set(level == null ? null : level.outer());
    return result;
  }

  private Abort refusal(@Nullable Level last, int at) {
    boolean readNothing = last != null && last.start() == at;
    return Abort.tooDeep(
        at,
        readNothing ? Abort.LEFT_RECURSION : "this is nested deeper than the limit of " + limit);
  }
}
