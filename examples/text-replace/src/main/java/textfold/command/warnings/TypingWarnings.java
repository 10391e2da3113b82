package textfold.command.warnings;

import java.text.Normalizer;
import java.text.Normalizer.Form;
import java.util.HashSet;
import java.util.Set;
import textfold.command.formats.RuleSink;
import textfold.command.terminal.Failure;

/**
 * Passes a file's rules on, and warns of what is hard to see in an editor. Rules are never trimmed
 * or normalised, so each kind of slip is reported, once, and left as it is.
 */
public final class TypingWarnings implements RuleSink {
  /** Normalising a run of accents takes quadratic time, so only this many units are looked at. */
  private static final int SAMPLE = 200;

  private final RuleSink sink;
  private final boolean prose;
  private final boolean typed;
  private final Set<String> reported = new HashSet<>();

  /**
   * Watches the rules of one file.
   *
   * @param typed whether its format leaves room to doubt what a quote or a {@code #} means
   */
  public TypingWarnings(RuleSink sink, boolean prose, boolean typed) {
    this.prose = prose;
    this.typed = typed;
    this.sink = sink;
  }

  @Override
  public void add(String search, String replacement, String place) throws Failure {
    String start = search.substring(0, Math.min(search.length(), SAMPLE));
    warnOfSpaces(search, replacement, place);
    if (typed) {
      warnOfPunctuation(search, replacement, place);
    }
    if (search.length() > 1 && search.charAt(0) == '\ufeff') {
      warnOnce(place, "a byte-order mark is part of this rule; were two files joined?");
    }
    if (!prose
        && isDecomposed(start)
        && !Normalizer.normalize(start, Form.NFC).equals(replacement)) {
      warnOnce(
          place,
          "an accent is stored apart from its letter (NFD), and matches only such text without --prose");
    }
    sink.add(search, replacement, place);
  }

  @Override
  public void warn(String place, String message) {
    sink.warn(place, message);
  }

  @Override
  public void note(String place, String message) {
    sink.note(place, message);
  }

  @Override
  public boolean doubt(String search, String choice) {
    return sink.doubt(search, choice);
  }

  @Override
  public String chosenOf(String replacement) {
    return sink.chosenOf(replacement);
  }

  private void warnOnce(String place, String message) {
    if (reported.add(message)) {
      warn(place, message);
    }
  }

  private void warnOfPunctuation(String search, String replacement, String place) {
    if (Punctuation.endsInComment(replacement) && !Punctuation.hasCommentSign(search)) {
      warnOnce(
          place, "a comment after a rule is part of its replacement; give it a line of its own");
    }
    // A line such as "# Format: key,value" describes the file, and no text is likely to have it.
    if (Punctuation.isComment(search)
        && !replacement.matches("(?s)\\s*+(?:#.*|//.*)?")
        && !search.contains(": ")) {
      warnOnce(place, "this line splits in two, so it is a rule and not a comment");
    }
    String from = Spaces.strip(search);
    String to = Spaces.strip(replacement);
    // Straight quotes on one side only are usual in rules for code.
    if (Punctuation.isQuoted(from)
        && (Punctuation.isQuoted(to) || from.charAt(0) > Byte.MAX_VALUE)
        && !unquoted(from).equals(unquoted(to))) {
      String marks = from.charAt(0) + "..." + from.charAt(from.length() - 1);
      warnOnce(
          place,
          "the quotes " + marks + " are part of the rule, which matches only text that has them");
    }
  }

  private static String unquoted(String text) {
    return Punctuation.isQuoted(text) ? text.substring(1, text.length() - 1) : text;
  }

  private void warnOfSpaces(String search, String replacement, String place) {
    int space = Math.max(paddingOf(search, replacement), paddingOf(replacement, search));
    int unusual = Spaces.isUnusual(space) ? space : unusualSpaceIn(search);
    // A rule may be there to mend just such a space.
    if (unusual > 0 && !withoutSpaces(search).equals(withoutSpaces(replacement))) {
      warnOnce(place, Spaces.nameOf(unusual) + " is part of the rule");
    } else if (space == ' ' || space == '\t') {
      warnOnce(place, "spaces around a value are part of the rule");
    }
  }

  /** The space beside a word in {@code value}, where {@code other} has the bare word; or zero. */
  private static int paddingOf(String value, String other) {
    String bare = Spaces.strip(value);
    if (bare.length() == value.length() || bare.isEmpty()) {
      return 0;
    }
    char first = value.charAt(0);
    char last = value.charAt(value.length() - 1);
    return Math.max(
        Spaces.isSpace(first) && isWordAt(bare, true) && isWordAt(other, true) ? first : 0,
        Spaces.isSpace(last) && isWordAt(bare, false) && isWordAt(other, false) ? last : 0);
  }

  /** An unusual space after a word, which a text is not likely to have there; or zero. */
  private int unusualSpaceIn(String search) {
    for (int i = 1; i < search.length(); i++) {
      char c = search.charAt(i);
      boolean matchesAPlainOne = prose && c == '\u00a0' && i < search.length() - 1;
      if (Spaces.isUnusual(c)
          && !matchesAPlainOne
          && Character.isLetterOrDigit(search.codePointBefore(i))) {
        return c;
      }
    }
    return 0;
  }

  private static String withoutSpaces(String text) {
    StringBuilder out = new StringBuilder();
    text.chars().filter(c -> !Spaces.isSpace(c)).forEach(c -> out.append((char) c));
    return out.toString();
  }

  private static boolean isWordAt(String text, boolean start) {
    return !text.isEmpty()
        && Character.isLetterOrDigit(
            start ? text.codePointAt(0) : text.codePointBefore(text.length()));
  }

  private static boolean isDecomposed(String text) {
    for (int i = 1; i < text.length(); i++) {
      if (text.charAt(i) >= 0x300) {
        return !Normalizer.isNormalized(text, Form.NFC);
      }
    }
    return false;
  }
}
