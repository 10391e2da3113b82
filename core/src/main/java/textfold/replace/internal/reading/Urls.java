package textfold.replace.internal.reading;

/** Recognises URLs: what opens with {@code scheme://}, {@code www.} or {@code mailto:}. */
final class Urls {
  private static final int LONGEST_SCHEME = 32;

  private Urls() {}

  /** Whether a URL goes on over {@code c}. */
  static boolean mayHold(int c) {
    return c < Unicode.ASCII ? c > ' ' && "\"<>\\`|".indexOf(c) < 0 : Unicode.isInWriting(c);
  }

  /** If the colon or dot at {@code at} shows a URL, hides it from its start to there. */
  static void hideOpening(Tokens tokens, int at) {
    int start = startOfOpening(tokens, at);
    for (int i = start; start < at && i <= at; i++) {
      tokens.set(i, PackedToken.of(PackedToken.UNMATCHABLE, PackedToken.gap(tokens.get(i))));
    }
  }

  /** Returns {@code at} itself if there is no URL. */
  private static int startOfOpening(Tokens tokens, int at) {
    boolean colon = tokens.codePoint(at) == ':';
    if (colon && tokens.codePoint(at + 1) == '/' && tokens.codePoint(at + 2) == '/') {
      int start = at;
      while (start > Math.max(0, at - LONGEST_SCHEME) && isInScheme(tokens.codePoint(start - 1))) {
        start--;
      }
      return start;
    }
    String word = colon ? "mailto" : "www";
    boolean opens = Unicode.isWord(tokens.codePoint(at + 1)) && endsAt(word, tokens, at);
    return opens ? at - word.length() : at;
  }

  private static boolean isInScheme(int c) {
    return c < Unicode.ASCII && (Character.isLetterOrDigit(c) || c == '+');
  }

  private static boolean endsAt(String word, Tokens tokens, int end) {
    int start = end - word.length();
    if (start < 0 || PackedToken.gap(tokens.get(start)) != PackedToken.OPEN) {
      return false;
    }
    for (int i = 0; i < word.length(); i++) {
      if (Unicode.fold(tokens.codePoint(start + i)) != word.charAt(i)) {
        return false;
      }
    }
    return true;
  }
}
