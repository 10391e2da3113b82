package textfold.parse.internal.repair;

import io.vavr.collection.List;
import textfold.parse.internal.repair.Probe.Offer;
import textfold.parse.internal.state.OffsetMap;
import textfold.parse.internal.text.Matchers;
import textfold.text.Chars;

/**
 * An edit that may mend a text: {@code [start, end)} becomes {@code replacement}.
 *
 * @param placeholders what each placeholder in the replacement stands for
 */
record Candidate(int start, int end, String replacement, List<String> placeholders) {
  /** These are written straight after the token before them, and those straight before the next. */
  private static final String TIGHT_ON_THE_LEFT = ";,:.)]\n";

  private static final String TIGHT_ON_THE_RIGHT = "([.\n";

  static Candidate of(int start, int end, String replacement) {
    return new Candidate(start, end, replacement, List.empty());
  }

  /** Puts {@code offer} before the token at the probe. */
  static Candidate inserting(Offer offer, Probe probe, String text) {
    boolean tight = TIGHT_ON_THE_LEFT.contains(offer.text());
    int at = tight ? probe.gapStart() : probe.offset();
    return writing(offer, at, at, probe, text);
  }

  /**
   * Puts {@code offer} in the place of {@code [start, end)}, with a space where one looks right.
   */
  static Candidate writing(Offer offer, int start, int end, Probe probe, String text) {
    String token =
        offer.text().equals("\n") ? "\n" + Tokens.indentation(text, start) : offer.text();
    String before = start == 0 ? "" : text.substring(start - 1, start);
    String after = end == text.length() ? "" : text.substring(end, end + 1);
    boolean spaced = probe.allowsSpace() || start == 0;
    String written =
        (spaced && wantsSpace(before, token) ? " " : "")
            + token
            + (spaced && wantsSpace(token, after) ? " " : "");
    return new Candidate(
        start, end, written, List.of(offer.standsFor()).filter(name -> !name.isEmpty()));
  }

  /**
   * Removes {@code [start, end)}, and leaves one gap where there were two. It joins no two words.
   */
  static Candidate deleting(int start, int end, String text) {
    boolean afterSpace = start == 0 || Chars.isSpace(text.charAt(start - 1));
    boolean joinsWords =
        start > 0
            && end < text.length()
            && Matchers.isWordCharacter(text.codePointBefore(start))
            && Matchers.isWordCharacter(text.codePointAt(end));
    return of(start, afterSpace ? Tokens.endOfBlanks(text, end) : end, joinsWords ? " " : "");
  }

  private static boolean wantsSpace(String left, String right) {
    if (left.isEmpty() || right.isEmpty()) {
      return false;
    }
    char last = left.charAt(left.length() - 1);
    char first = right.charAt(0);
    return !Chars.isSpace(last)
        && !Chars.isSpace(first)
        && TIGHT_ON_THE_RIGHT.indexOf(last) < 0
        && TIGHT_ON_THE_LEFT.indexOf(first) < 0
        && !(first == '(' && Matchers.isWordCharacter(last))
        // After a hole, a space would become part of the string.
        && !(last == '}' && "\"'`".indexOf(first) >= 0);
  }

  /** This edit and then {@code next}, which was made to its result and adds to its end. */
  Candidate then(Candidate next) {
    return new Candidate(
        start, end, replacement + next.replacement, placeholders.appendAll(next.placeholders));
  }

  /** Where the replacement ends in the edited text. */
  int newEnd() {
    return start + replacement.length();
  }

  String applyTo(String text) {
    return new StringBuilder(text.length() + replacement.length())
        .append(text, 0, start)
        .append(replacement)
        .append(text, end, text.length())
        .toString();
  }

  OffsetMap after(OffsetMap offsets) {
    return offsets.then(start, end, replacement.length());
  }
}
