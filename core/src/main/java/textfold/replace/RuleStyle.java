package textfold.replace;

import java.util.Arrays;
import textfold.replace.internal.output.Style;

/** Fits each rule's replacement to its match: in a mode, or else by {@code preserveCase}. */
final class RuleStyle implements Style {
  private final Rule[] rules;
  private final int[] owners;
  private final Mode mode;

  /** Whether a replacement may need a line end where its match has none to copy. */
  private final boolean addsLineEnds;

  /** {@code owners} has the rule of each key. */
  RuleStyle(Rule[] rules, int[] owners, Mode mode) {
    this.rules = rules;
    this.owners = owners;
    this.mode = mode;
    addsLineEnds =
        mode == Mode.PROSE
            && Arrays.stream(rules)
                .anyMatch(
                    rule ->
                        LineEnds.occurIn(rule.replacement())
                            && !LineEnds.occurIn(rule.search().value()));
  }

  @Override
  public String written(int key, String match, String before, String after, String lineEnd) {
    Rule rule = rules[owners[key]];
    return switch (mode) {
      case PROSE -> ProseStyle.restyle(rule, match, lineEnd);
      case IDENTIFIERS -> IdentifierStyle.restyle(rule, match, before, after);
      case PLAIN, MASK -> CaseCarry.carry(match, rule.replacement());
    };
  }

  @Override
  public boolean needsLineEnd() {
    return addsLineEnds;
  }

  @Override
  public boolean dropsUnchanged() {
    return mode != Mode.PLAIN;
  }
}
