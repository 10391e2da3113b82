package textfold.replace.internal.reading;

import io.vavr.collection.List;

/**
 * Reads words as a writer sees them, in {@link Canonical} spelling and with {@link Urls} hidden.
 */
final class ProseReading extends Reading {
  /** Emphasis has up to so many underscores on a side. */
  private static final int MOST_UNDERSCORES = 3;

  @Override
  public void read(Tokens tokens, int before, boolean last) {
    Canonical.respell(tokens, last);
    for (int i = skim(tokens, 0, before);
        i < tokens.size();
        i = skim(tokens, i + 1, tokens.get(i))) {
      int previous = i == 0 ? before : tokens.get(i - 1);
      int c = tokens.codePoint(i);
      if (PackedToken.codePoint(previous) == PackedToken.UNMATCHABLE && Urls.mayHold(c)) {
        tokens.set(i, PackedToken.of(PackedToken.UNMATCHABLE, PackedToken.OPEN));
      } else if (c == '\'') {
        tokens.set(i, tokens.get(i) | gapBeforeApostrophe(previous, tokens, i));
      } else if (c == '_') {
        tokens.set(i, tokens.get(i) | gapBeforeUnderscore(previous, tokens, i));
      } else if (isJoined(previous, c)) {
        tokens.set(i, tokens.get(i) | PackedToken.JOINED);
      } else if (c == ':' || c == '.') {
        Urls.hideOpening(tokens, i);
      }
    }
  }

  /** Reads on from {@code from} as far as that takes no care. */
  private static int skim(Tokens tokens, int from, int before) {
    boolean inUrl = PackedToken.codePoint(before) == PackedToken.UNMATCHABLE;
    return inUrl ? from : joinWords(tokens, from, before, Unicode.SIGN | Unicode.MARK);
  }

  @Override
  public int lookAhead() {
    return LOOK_AHEAD_OF_MODES;
  }

  @Override
  public String spelling(String key) {
    return Canonical.of(key);
  }

  @Override
  public List<Integer> twins(int c) {
    return Canonical.twins(c);
  }

  private static int gapBeforeApostrophe(int previous, Tokens tokens, int at) {
    int next = tokens.codePoint(at + 1);
    if (!Unicode.isLetter(PackedToken.codePoint(previous)) || !Unicode.isLetter(next)) {
      return PackedToken.OPEN;
    }
    boolean possessive = (next == 's' || next == 'S') && !goesOnAfterUnderscores(tokens, at + 2);
    return possessive ? PackedToken.SUFFIX : PackedToken.JOINED;
  }

  /** Underscores at the edge of a word are emphasis, and no part of it. */
  private static int gapBeforeUnderscore(int previous, Tokens tokens, int at) {
    if (opensEmphasis(previous)) {
      return PackedToken.PART;
    } else if (!isJoined(previous, '_')) {
      return PackedToken.OPEN;
    }
    boolean closes =
        Unicode.isLetter(PackedToken.codePoint(previous)) && !goesOnAfterUnderscores(tokens, at);
    return closes ? PackedToken.SUFFIX : PackedToken.JOINED;
  }

  private static boolean opensEmphasis(int token) {
    int gap = PackedToken.gap(token);
    return PackedToken.codePoint(token) == '_'
        && (gap == PackedToken.OPEN || gap == PackedToken.PART);
  }

  private static boolean goesOnAfterUnderscores(Tokens tokens, int from) {
    int at = from;
    while (at < from + MOST_UNDERSCORES && tokens.codePoint(at) == '_') {
      at++;
    }
    return Unicode.isWord(tokens.codePoint(at));
  }

  private static boolean isJoined(int previous, int c) {
    int before = PackedToken.codePoint(previous);
    if (opensEmphasis(previous) && !Unicode.isMark(c)) {
      return false;
    }
    if (before == '\'' && PackedToken.gap(previous) != PackedToken.OPEN) {
      return true;
    }
    // After a backslash, a letter is an escape such as \n and starts no word.
    return ((Unicode.isWord(before) || before == '\\') && Unicode.isWord(c))
        || (Unicode.isMark(c) && !Unicode.isBlank(before));
  }
}
