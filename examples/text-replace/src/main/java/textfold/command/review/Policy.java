package textfold.command.review;

import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import textfold.command.arguments.Plan;
import textfold.command.arguments.RulePlan.Mode;
import textfold.command.input.Source;
import textfold.command.markup.Markup;
import textfold.command.rules.LoadedRules;

/**
 * What can spare a match, or draw a note, in any file of a job.
 *
 * @param skipsCode whether code in Markdown is left alone
 * @param rewrites whether a note gives its place in the new text, since the old one will be gone
 */
public record Policy(
    LoadedRules rules,
    Mode mode,
    boolean skipsCode,
    boolean rewrites,
    @Nullable Links links,
    @Nullable SplitPhrases phrases,
    @Nullable Leftovers leftovers) {

  public static Policy of(Plan plan, LoadedRules rules) {
    Mode mode = plan.rules().mode();
    boolean rewrites = plan.action() == Plan.Action.REWRITE;
    boolean renames = mode == Mode.IDENTIFIERS && plan.action().treatsFilesApart();
    return new Policy(
        rules,
        mode,
        plan.skipsCode(),
        rewrites,
        mode == Mode.PROSE || renames
            ? new Links(rules, renames && !rewrites ? rules::replace : UnaryOperator.identity())
            : null,
        mode == Mode.PROSE ? SplitPhrases.of(rules) : null,
        renames ? Leftovers.of(rules, plan.rules().matching().wholeWords()) : null);
  }

  /** Whether a line with a marker is left alone. */
  public boolean markers() {
    return mode.isForWriting();
  }

  /** Whether markup is left alone. A rename reads Markdown only for its headings. */
  public boolean isProse() {
    return mode == Mode.PROSE;
  }

  /** Standard input has no ending, so it is Markdown if {@code --skip-code} says so. */
  @Nullable Markup formatOf(Source source) {
    if (source.isStandardInput()) {
      return skipsCode ? Markup.MARKDOWN : null;
    }
    Markup format = links == null ? null : Markup.of(source.name());
    return isProse() || format == Markup.MARKDOWN ? format : null;
  }

  /** Whether {@code source} needs a review even if it has no marker. */
  public boolean needsMoreThanMarkers(Source source) {
    return rules.exceptions() != null
        || rules.doubts().arePossible()
        || phrases != null
        || leftovers != null
        || formatOf(source) != null;
  }

  /** Whether {@code text} could draw a note though it has no match. */
  public boolean mayMissIn(String text) {
    return phrases != null || (leftovers != null && leftovers.areIn(text));
  }
}
