package textfold.replace;

import static textfold.replace.Identifier.HUMP;
import static textfold.replace.LetterCase.capitalise;
import static textfold.replace.LetterCase.lower;

import io.vavr.collection.List;
import io.vavr.control.Option;
import textfold.replace.internal.reading.Unicode;

/** Writes a new name in the style of the old one, or of the identifier that it is part of. */
final class IdentifierStyle {
  private IdentifierStyle() {}

  /** What is written for {@code match}, which stands between {@code before} and {@code after}. */
  static String restyle(Rule rule, String match, String before, String after) {
    String replacement = rule.replacement();
    if (rule.search().value().equals(replacement)) {
      return match;
    } else if (!isName(replacement) && rule.search().value().equals(match)) {
      return replacement;
    }
    Identifier old = Identifier.parse(match);
    Identifier fresh = Identifier.parse(replacement);
    Option<String> shown = old.isOneWord() ? around(before, after) : Option.some(old.separator());
    String separator =
        shown.getOrElse(
            () -> isCapitalised(match) || fresh.separator().equals(" ") ? HUMP : fresh.separator());
    boolean shouts = LetterCase.of(match) == LetterCase.UPPER;
    if (shouts && !shown.contains(HUMP)) {
      return LetterCase.upper(fresh.words().mkString(shown.getOrElse("_")));
    } else if (shouts && fresh.isOneWord() && replacement.length() <= match.length()) {
      return LetterCase.upper(replacement); // One acronym for another, as in parseURL.
    }
    return separator.isEmpty() ? withHumps(match, fresh) : separated(old, fresh, separator);
  }

  private static String withHumps(String match, Identifier fresh) {
    // A rule that is written with humps keeps its acronyms, as in accountID.
    boolean ownCase =
        fresh.separator().isEmpty() && LetterCase.of(fresh.words().mkString()) != LetterCase.UPPER;
    List<String> words = ownCase ? fresh.words() : fresh.words().map(LetterCase::lower);
    String first = isCapitalised(match) ? capitalise(words.head()) : lower(words.head());
    return first + words.tail().map(LetterCase::capitalise).mkString();
  }

  private static String separated(Identifier old, Identifier fresh, String separator) {
    List<String> words = fresh.words().map(LetterCase::lower);
    String first = isCapitalised(old.words().head()) ? capitalise(words.head()) : words.head();
    List<String> rest =
        isCapitalised(old.words().last()) ? words.tail().map(LetterCase::capitalise) : words.tail();
    return rest.prepend(first).mkString(separator);
  }

  /** The separator that joins a match of one word to the rest of its identifier, if any does. */
  private static Option<String> around(String before, String after) {
    int[] left = (new StringBuilder(before).reverse() + "  ").codePoints().toArray();
    int[] right = (after + "  ").codePoints().toArray();
    if (Unicode.isLetter(left[0]) || Unicode.isLetter(right[0])) {
      return Option.some(HUMP);
    }
    return List.of(right, left)
        .find(
            side ->
                side[0] == '_'
                    ? Identifier.isAlphanumeric(side[1])
                    : side[0] == '-' && Unicode.isLetter(side[1]))
        .map(side -> Character.toString(side[0]));
  }

  private static boolean isCapitalised(String text) {
    return text.codePoints().filter(Unicode::isLetter).limit(1).anyMatch(Unicode::isUpper);
  }

  private static boolean isName(String text) {
    return text.codePoints().allMatch(c -> Unicode.isWord(c) || c == '-' || c == ' ');
  }
}
