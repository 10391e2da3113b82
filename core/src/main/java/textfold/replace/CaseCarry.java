package textfold.replace;

import static textfold.replace.LetterCase.capitalise;
import static textfold.replace.LetterCase.lower;
import static textfold.replace.LetterCase.upper;

/** Carries the case of a match over to its replacement, for {@code preserveCase}. */
final class CaseCarry {
  private CaseCarry() {}

  /**
   * The replacement in lower case, Capitalised or in UPPER case, as the match is. Later capitals
   * stay when it is Capitalised, as in "New York", unless there is nothing else.
   */
  static String carry(String match, String replacement) {
    return switch (LetterCase.of(match)) {
      case LOWER -> lower(replacement);
      case UPPER -> upper(replacement);
      case CAPITALISED, TITLE, SENTENCE ->
          capitalise(replacement.equals(upper(replacement)) ? lower(replacement) : replacement);
      case NONE, MIXED -> replacement;
    };
  }
}
