package textfold.parse.internal.repair;

import io.vavr.collection.List;
import io.vavr.control.Option;
import org.jparsec.Parser;
import org.jspecify.annotations.Nullable;
import textfold.parse.internal.errors.Frame;
import textfold.parse.internal.errors.Problem;
import textfold.parse.internal.messages.Diagnosis;
import textfold.parse.internal.messages.Report;
import textfold.parse.internal.messages.Wording;
import textfold.parse.internal.parsers.Steps;
import textfold.parse.internal.passes.Passes;
import textfold.parse.internal.passes.SubParse;
import textfold.parse.internal.state.Input;
import textfold.parse.internal.state.OffsetMap;

/**
 * Mends a text one mistake at a time, after Burke and Fisher: it tries small edits, parses the text
 * again for each, and keeps the one that lets the parse go farthest.
 */
public final class Repair<A> {
  /** The value of the mended text, if there is one, and the mistakes in the order of the text. */
  public record Repaired<A>(Option<A> value, List<Mistake> mistakes) {}

  /** A mistake, and the edit that was made for it. */
  public record Mistake(Report report, Option<Fix> fix) {}

  /** An edit to the user's text, and its description. */
  public record Fix(int start, int end, String replacement, boolean hasPlaceholder, String help) {}

  /** An edit that gets so many units past its mistake is taken without trying the rest. */
  private static final int FAR = 1_000;

  /** An edit has helped if so many tokens after it are read. */
  private static final int HELPFUL = 3;

  /** Once so many units have been parsed for one mistake, any edit that helps is taken. */
  private static final long PATIENCE = 1_000_000;

  /** After so many, no more small edits are tried. */
  private static final long MOST_WORK = 10_000_000;

  /** What a trial costs besides its text, in units. */
  private static final int COST_OF_A_TRIAL = 500;

  private static final int WHOLE_TEXT = Integer.MAX_VALUE;

  /**
   * An edit that has been tried.
   *
   * @param reach how far the parse got, in the text before the edit
   * @param tokens how many tokens it read past both the edit and the mistake, up to {@link
   *     #HELPFUL}
   */
  private record Trial(Candidate edit, int reach, int tokens) {}

  private final SubParse<A> parser;
  private final String original;
  private final Diagnosis diagnosis;
  private String text;
  private OffsetMap offsets = OffsetMap.IDENTITY;
  private int floor;

  /** The units that have been parsed for the current mistake. */
  private long work;

  private Repair(Parser<A> parser, String text) {
    this.parser = new SubParse<>(parser.followedBy(Steps.END));
    this.text = text;
    original = text;
    diagnosis = new Diagnosis(text);
  }

  /** Mends up to {@code limit} mistakes. */
  public static <A> Repaired<A> run(Parser<A> parser, String text, int limit) {
    return new Repair<>(parser, text).run(limit);
  }

  private Repaired<A> run(int limit) {
    List<Mistake> errors = List.empty();
    Passes.Result<A> result = Passes.plain(parser, input(), 0);
    while (result.outcome().isLeft()) {
      Problem mistake = result.outcome().getLeft();
      if (errors.length() == limit) {
        int at = offsets.startOf(mistake.start());
        errors =
            errors.prepend(
                new Mistake(
                    diagnosis.stated(
                        at, at, "there are more mistakes from here on, past the limit of " + limit),
                    Option.none()));
        break;
      }
      Report error = explain(mistake);
      Option<Candidate> edit =
          mistake.fault() instanceof Problem.TooDeep
              ? Option.none()
              : mend(mistake, result.reach());
      errors = errors.prepend(new Mistake(error, edit.map(found -> fixOf(error, found))));
      if (edit.isEmpty()) {
        break;
      }
      text = edit.get().applyTo(text);
      offsets = edit.get().after(offsets);
      floor = edit.get().newEnd();
      result = Passes.plain(parser, input(), 0);
    }
    // A placeholder is our own invention, so a complaint about it is none of the user's business.
    List<Mistake> reported =
        result
            .problems()
            .removeAll(result.outcome().swap())
            .filter(problem -> !offsets.wrote(problem.start(), problem.end()))
            .map(problem -> new Mistake(explain(problem), Option.none()));
    return new Repaired<>(
        result.outcome().toOption().map(SubParse.Read::value),
        errors.reverse().appendAll(reported).sortBy(each -> each.report().offset()));
  }

  private Option<Candidate> mend(Problem mistake, int reach) {
    work = 0;
    Candidates candidates = new Candidates(parser, input(), mistake, reach, floor);
    int stuck = mistake.start();
    Option<Trial> best = Option.none();
    List<Candidate> slips = candidates.slips().toList();
    for (Candidate edit : slips.iterator().concat(candidates.small(() -> work < PATIENCE))) {
      best = farther(best, attempt(edit, stuck, reach));
      if (best.exists(
              trial ->
                  trial.tokens() == HELPFUL && (trial.reach() - reach >= FAR || work > PATIENCE))
          || work > MOST_WORK) {
        break;
      }
    }
    if (best.exists(trial -> trial.tokens() >= HELPFUL - 1 || slips.contains(trial.edit()))) {
      return best.map(Trial::edit); // If the next mistake is near, a large edit would swallow it.
    }
    for (var large = candidates.large();
        !best.exists(trial -> trial.tokens() == HELPFUL) && large.hasNext(); ) {
      Trial trial = attempt(large.next(), stuck, reach);
      best =
          trial.tokens() == HELPFUL || (best.isEmpty() && trial.tokens() > 0)
              ? Option.some(trial)
              : best;
    }
    return best.map(Trial::edit).orElse(candidates::skipping);
  }

  private static Option<Trial> farther(Option<Trial> best, Trial trial) {
    return trial.tokens() > 0 && best.forAll(other -> trial.reach() > other.reach())
        ? Option.some(trial)
        : best;
  }

  private Trial attempt(Candidate edit, int stuck, int reachBefore) {
    Passes.Result<A> result =
        Passes.rough(parser, new Input(edit.applyTo(text), edit.after(offsets), null));
    work += result.reach() + COST_OF_A_TRIAL;
    if (result.outcome().isRight()) {
      return new Trial(edit, WHOLE_TEXT, HELPFUL);
    }
    int reach = result.reach() - edit.newEnd() + edit.end();
    boolean getsOn = reach > reachBefore && !isUnclosed(result.outcome().getLeft(), edit);
    return new Trial(
        edit, reach, getsOn ? Tokens.count(text, Math.max(edit.end(), stuck), reach, HELPFUL) : 0);
  }

  /** An edit that only opens a string has mended nothing, however far that string goes. */
  private static boolean isUnclosed(Problem problem, Candidate edit) {
    return problem.start() < edit.newEnd()
        && problem.fault() instanceof Problem.Stated stated
        && !stated.missing().isEmpty();
  }

  private Input input() {
    return new Input(text, offsets, null);
  }

  /** Puts a mistake in the repaired text into words about the user's. */
  private Report explain(Problem problem) {
    int start = offsets.startOf(problem.start());
    return diagnosis.explain(
        new Problem(
            start,
            Math.max(start, offsets.endOf(problem.end())),
            problem.fault(),
            forUser(problem.frames()),
            problem.aborted()));
  }

  private @Nullable Frame forUser(@Nullable Frame frame) {
    List<Frame> outermostFirst = List.empty();
    for (Frame each = frame; each != null; each = each.outer()) {
      outermostFirst =
          offsets.wrote(each.start(), each.start() + 1)
              ? outermostFirst
              : outermostFirst.prepend(each);
    }
    Frame moved = null;
    for (Frame each : outermostFirst) {
      moved = new Frame(each.kind(), offsets.startOf(each.start()), moved);
    }
    return moved;
  }

  private Fix fixOf(Report error, Candidate found) {
    int start = offsets.startOf(found.start());
    int end = start + found.end() - found.start();
    boolean isAtTheError =
        Tokens.endOfBlanks(original, Math.min(start, error.offset()))
            >= Math.max(start, error.offset());
    String help =
        Wording.help(
            original.substring(start, end),
            found.replacement(),
            isAtTheError ? "" : diagnosis.position(start),
            found.placeholders());
    return new Fix(start, end, found.replacement(), !found.placeholders().isEmpty(), help);
  }
}
