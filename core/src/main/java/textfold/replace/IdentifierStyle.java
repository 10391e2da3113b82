package textfold.replace;

import static textfold.replace.Identifier.HUMP;
import static textfold.replace.LetterCase.capitalise;
import static textfold.replace.LetterCase.lower;

import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.regex.Pattern;
import textfold.replace.internal.reading.Unicode;

/** Writes a new name in the style of the old one, or of the identifier that it is part of. */
final class IdentifierStyle {
  /** An option of several words, with a line end in place of one. */
  private static final Pattern OPTION =
      Pattern.compile("(?<![\\w-])--(?:(?:[a-z][a-z0-9]*+-)++\\n|\\n-[a-z])");

  private IdentifierStyle() {}

  /** What is written for the match: the match itself, if the rule has nothing to change there. */
  static String restyle(Rule rule, Neighbourhood near) {
    String match = near.match();
    String before = withoutEscape(near.before());
    String after = near.after();
    String replacement = rule.replacement();
    if (rule.search().value().equals(replacement)
        || isRenamedAlready(replacement, before, match, after)
        || hasAPrefix(rule, match)
        || wouldSplitAName(replacement, before, match, after)) {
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

  /** Only a whole name can become something that is no name, such as {@code shouldn't}. */
  private static boolean wouldSplitAName(
      String replacement, String before, String match, String after) {
    return !isName(replacement)
        && isName(match)
        && ((!before.isEmpty() && Unicode.isWord(before.codePointBefore(before.length())))
            || (!after.isEmpty() && Unicode.isWord(after.codePointAt(0))));
  }

  /** An escape such as {@code \n} is no part of the name after it. */
  private static String withoutEscape(String before) {
    int backslashes = 0;
    while (backslashes + 2 <= before.length()
        && before.charAt(before.length() - 2 - backslashes) == '\\') {
      backslashes++;
    }
    return backslashes % 2 == 1 ? "" : before;
  }

  /** Whether the match is inside the new name, as {@code Order} is in {@code PurchaseOrder}. */
  private static boolean isRenamedAlready(
      String replacement, String before, String match, String after) {
    if (replacement.length() < match.length() - match.length() / 2
        || (before.isEmpty() && after.isEmpty())) {
      return false;
    }
    String text = before + match + after;
    int matchEnd = before.length() + match.length();
    for (String name :
        Identifier.inEveryStyle(Identifier.parse(replacement).words().map(LetterCase::lower))
            .prepend(replacement)) {
      for (int start = Math.max(0, matchEnd - name.length());
          name.length() > match.length() && start <= before.length();
          start++) {
        if (text.regionMatches(true, start, name, 0, name.length())
            && isEdge(text, start)
            && isEdge(text, start + name.length())) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean isEdge(String text, int at) {
    if (at == 0 || at == text.length()) {
      return true;
    }
    int left = text.codePointBefore(at);
    int right = text.codePointAt(at);
    return !Unicode.isLetter(left)
        || !Unicode.isLetter(right)
        || Unicode.isHump(left, right, at + 1 < text.length() ? text.codePointAt(at + 1) : ' ');
  }

  /**
   * A rule for {@code bold} finds {@code bOld} as it finds {@code OAuth}, but that is another name.
   */
  private static boolean hasAPrefix(Rule rule, String match) {
    return match.length() > 1
        && Unicode.isLower(match.charAt(0))
        && Unicode.isUpper(match.charAt(1))
        && Identifier.parse(rule.search().value()).isOneWord();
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

  /**
   * The separator that joins a match of one word to the rest of its identifier, if any does. A
   * hyphen may be a minus, so it counts only in a long option.
   */
  private static Option<String> around(String before, String after) {
    int left = before.isEmpty() ? ' ' : before.codePointBefore(before.length());
    int right = after.isEmpty() ? ' ' : after.codePointAt(0);
    if (Unicode.isLetter(left) || Unicode.isLetter(right)) {
      return Option.some(HUMP);
    }
    boolean joined =
        (right == '_' && after.length() > 1 && Identifier.isAlphanumeric(after.codePointAt(1)))
            || (left == '_'
                && before.length() > 1
                && Identifier.isAlphanumeric(before.codePointBefore(before.length() - 1)));
    boolean inOption =
        (left == '-' || right == '-') && OPTION.matcher(before + "\n" + after).find();
    return Option.when(joined, "_").orElse(Option.when(inOption, "-"));
  }

  private static boolean isCapitalised(String text) {
    return text.codePoints().filter(Unicode::isLetter).limit(1).anyMatch(Unicode::isUpper);
  }

  private static boolean isName(String text) {
    return text.codePoints().allMatch(c -> Unicode.isWord(c) || c == '-' || c == ' ');
  }
}
