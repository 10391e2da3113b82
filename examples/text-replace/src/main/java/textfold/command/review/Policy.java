package textfold.command.review;

import org.jspecify.annotations.Nullable;
import textfold.command.arguments.Plan;
import textfold.command.arguments.RulePlan.Mode;
import textfold.command.input.Source;
import textfold.command.markup.Markup;
import textfold.command.rules.LoadedRules;

/**
 * What can spare a match, or draw a note, in any file of a job.
 *
 * @param markers whether a line with a marker is left alone
 * @param skipsCode whether code in Markdown is left alone
 * @param rewrites whether a note gives its place in the new text, since the old one will be gone
 * @param links null unless the rules correct prose, in which case markup is left alone
 */
public record Policy(
    LoadedRules rules,
    boolean markers,
    boolean skipsCode,
    boolean rewrites,
    @Nullable Links links,
    @Nullable SplitPhrases phrases,
    @Nullable Leftovers leftovers) {

  public static Policy of(Plan plan, LoadedRules rules) {
    Mode mode = plan.rules().mode();
    return new Policy(
        rules,
        mode.isForWriting(),
        plan.skipsCode(),
        plan.action() == Plan.Action.REWRITE,
        mode == Mode.PROSE ? new Links() : null,
        mode == Mode.PROSE ? SplitPhrases.of(rules) : null,
        mode == Mode.IDENTIFIERS && plan.action().treatsFilesApart()
            ? Leftovers.of(rules, plan.rules().matching().wholeWords())
            : null);
  }

  /** Standard input has no ending, so it is Markdown if {@code --skip-code} says so. */
  @Nullable Markup formatOf(Source source) {
    if (source.isStandardInput()) {
      return skipsCode ? Markup.MARKDOWN : null;
    }
    return links == null ? null : Markup.of(source.name());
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
