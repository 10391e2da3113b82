package textfold.replace;

import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import textfold.text.Chars;

/**
 * Tells whether a match is part of a number, of a hash, of base64 or of a source map, and so only
 * looks like a word.
 */
final class Hashes {
  /** An abbreviated commit has seven digits. */
  private static final int SHORTEST_HEX = 7;

  /** Shorter base64 cannot be told from a name, unless it is padded. */
  private static final int SHORTEST_BASE64 = 20;

  private static final int SHORTEST_PADDED = 12;

  /** From this length, base64 shows so clearly that a name must be made mostly of words. */
  private static final int LONG = 40;

  private static final double LEAST_WORDINESS_IF_LONG = 0.42;
  private static final double LEAST_WORDINESS_IF_SHORT = 0.05;

  private static final String SHORT_WORDS =
      " an as at be by db do go id if in io is it js my no of ok on or to ui up ";
  private static final Pattern DIGEST =
      Pattern.compile("(?i)(?:^|\\W)(?:sha\\d+|md5|h1)[-:=][\\w+/-]*$");

  /** A literal with its prefix, exponent and suffix. */
  private static final Pattern NUMBER =
      Pattern.compile(
          "(?i)(?:0x[\\p{XDigit}_]+(?:p\\d*)?|0[bo][\\d_]+|\\d[\\d_]*(?:e\\d*)?)[dfjlnu]{0,3}|\\d\\p{XDigit}*h");

  private static final Pattern ESCAPE =
      Pattern.compile(
          "(?:\\\\u\\{?|U\\+|&#x)\\p{XDigit}{4}(?:\\p{XDigit}{1,2}\\b)?|\\\\x\\p{XDigit}{2}");

  private Hashes() {}

  static boolean holdMatch(Neighbourhood near) {
    if (near.isAlone() || near.whole().length() < SHORTEST_HEX) {
      return false;
    }
    return isHex(near) || isBase64(near) || isSourceMap(near);
  }

  /** Whether the match is among the digits of a longer number, or of a character's escape. */
  static boolean isInNumber(Neighbourhood near) {
    Neighbourhood word = near.within(c -> isAlphanumeric(c) || c == '_');
    int start = near.before().length();
    return !word.isAlone()
        && ((Character.isDigit(word.whole().charAt(0)) && NUMBER.matcher(word.whole()).matches())
            || (isHexDigit(near.match().charAt(0))
                && ESCAPE
                    .matcher(near.whole())
                    .results()
                    .anyMatch(it -> it.start() < start && start < it.end())));
  }

  private static boolean isHex(Neighbourhood near) {
    if (!isAll(near.match(), Hashes::isHexDigit)) {
      return false;
    }
    Neighbourhood word = near.within(Hashes::isAlphanumeric);
    Neighbourhood groups = near.within(c -> isHexDigit(c) || c == '-' || c == ':');
    String digits = word.whole().replaceFirst("^0[xX]", "");
    int least =
        near.before().endsWith("#" + word.before()) || digits.length() < word.whole().length()
            ? SHORTEST_HEX - 1
            : SHORTEST_HEX;
    return (!word.isAlone()
            && digits.length() >= least
            && isAll(digits, Hashes::isHexDigit)
            && count(digits, Character::isDigit) >= 2)
        || (!groups.isAlone()
            && groups.whole().length() >= SHORTEST_BASE64
            && count(groups.whole(), Character::isDigit) >= SHORTEST_HEX);
  }

  private static boolean isBase64(Neighbourhood near) {
    Neighbourhood blob =
        near.within(c -> isAlphanumeric(c) || c == '+' || c == '/' || c == '-' || c == '_');
    String text = blob.whole();
    if (blob.isAlone() || text.length() < SHORTEST_PADDED - 2) {
      return false;
    }
    String rest = near.after().substring(blob.after().length());
    int padding = rest.startsWith("==") ? 2 : rest.startsWith("=") ? 1 : 0;
    boolean padded =
        padding > 0
            && (text.length() + padding) % 4 == 0
            && (rest.length() == padding || "\"',;<)\\".indexOf(rest.charAt(padding)) >= 0);
    if (text.length() >= SHORTEST_BASE64
        && DIGEST.matcher(near.before()).find()
        && text.indexOf('_') < 0) {
      return true;
    } else if (text.length() >= LONG || padded) {
      return mixesKinds(text, 1)
          && wordiness(text)
              < (text.length() >= LONG ? LEAST_WORDINESS_IF_LONG : LEAST_WORDINESS_IF_SHORT);
    }
    return text.length() >= SHORTEST_BASE64
        && mixesKinds(text, 2)
        && wordiness(text) < LEAST_WORDINESS_IF_SHORT;
  }

  /** Its numbers are mostly zero, which is written A. */
  private static boolean isSourceMap(Neighbourhood near) {
    if (!near.has(',') && !near.has(';')) {
      return false;
    }
    Neighbourhood mappings = near.within(c -> isAlphanumeric(c) || "+/,;".indexOf(c) >= 0);
    String text = mappings.whole();
    return near.before().endsWith("\"mappings\":\"" + mappings.before())
        || (text.length() >= SHORTEST_PADDED
            && text.contains("AA")
            && 5 * count(text, c -> c == 'A') >= text.length());
  }

  /** Whether small letters, capitals and digits take turns inside a word, so many times in ten. */
  private static boolean mixesKinds(String text, int times) {
    int turns = 0;
    for (int i = 1; i < text.length(); i++) {
      char before = text.charAt(i - 1);
      char c = text.charAt(i);
      turns += isAlphanumeric(before) && isAlphanumeric(c) && kindOf(before) != kindOf(c) ? 1 : 0;
    }
    return 10 * turns > times * text.length();
  }

  /**
   * From 1 for a name that is all words to -1 for one that is all stray letters. Acronyms and
   * numbers count as neither. Random base64 comes to about -0.3.
   */
  private static double wordiness(String text) {
    int score = 0;
    int letters = 0;
    for (int start = 0, end; start < text.length(); start = end) {
      end = endOfPart(text, start);
      if (isAlphanumeric(text.charAt(start))) {
        boolean standsApart =
            (start == 0 || !isAlphanumeric(text.charAt(start - 1)))
                && (end == text.length() || !isAlphanumeric(text.charAt(end)));
        score += (end - start) * worth(text.substring(start, end), standsApart);
        letters += end - start;
      }
    }
    return (double) score / Math.max(letters, 1);
  }

  private static int endOfPart(String text, int start) {
    int end = start + 1;
    boolean capitalised =
        kindOf(text.charAt(start)) == 'A' && end < text.length() && kindOf(text.charAt(end)) == 'a';
    char kind = capitalised ? 'a' : kindOf(text.charAt(start));
    while (end < text.length() && kindOf(text.charAt(end)) == kind) {
      end++;
    }
    boolean lastStartsAWord = kind == 'A' && end < text.length() && kindOf(text.charAt(end)) == 'a';
    return lastStartsAWord ? end - 1 : end;
  }

  private static int worth(String part, boolean standsApart) {
    String lower = part.toLowerCase(Locale.ROOT);
    if (part.length() == 1) {
      return -1;
    } else if (kindOf(part.charAt(1)) != 'a') {
      return standsApart ? 1 : part.length() > 2 || kindOf(part.charAt(0)) == '0' ? 0 : -1;
    } else if (part.length() == 2) {
      return SHORT_WORDS.contains(" " + lower + " ") ? 1 : -1;
    }
    return 5 * count(lower, c -> "aeiouy".indexOf(c) >= 0) >= part.length() - 2
            && count(lower, c -> "jqxz".indexOf(c) >= 0) * 4 <= part.length()
        ? 1
        : 0;
  }

  private static char kindOf(char c) {
    return c >= 'a' && c <= 'z'
        ? 'a'
        : c >= 'A' && c <= 'Z' ? 'A' : c >= '0' && c <= '9' ? '0' : ' ';
  }

  private static boolean isAlphanumeric(int c) {
    return kindOf((char) c) != ' ';
  }

  private static boolean isHexDigit(int c) {
    return Chars.isHexDigit(c);
  }

  private static boolean isAll(String text, IntPredicate test) {
    return count(text, test) == text.length();
  }

  private static int count(String text, IntPredicate test) {
    int count = 0;
    for (int i = 0; i < text.length(); i++) {
      count += test.test(text.charAt(i)) ? 1 : 0;
    }
    return count;
  }
}
