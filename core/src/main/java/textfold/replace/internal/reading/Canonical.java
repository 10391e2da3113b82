package textfold.replace.internal.reading;

import com.ibm.icu.text.Normalizer2;
import io.vavr.collection.List;

/** One spelling for prose: composed accents (NFC), a plain apostrophe and space, and LF. */
public final class Canonical {
  /**
   * A letter with more accents than this is left as it is, since putting them in order takes
   * quadratic time. Unicode's stream-safe format has a limit of 30.
   */
  private static final int MOST_ACCENTS = 32;

  private static final int STARTS_CLUSTER = 1;
  private static final int IS_COMPOSED = 2;
  private static final int IS_KEPT = 4;

  private static final Normalizer2 NFC = Normalizer2.getNFCInstance();
  private static final CodePointMemo TRAITS = new CodePointMemo(Canonical::lookUp);

  private Canonical() {}

  /** {@code text} in the canonical spelling. */
  public static String of(String text) {
    Tokens tokens = new Tokens();
    tokens.decode(text.toCharArray(), 0, text.length());
    respell(tokens, true);
    return spelling(tokens, 0, tokens.size());
  }

  /** Unless the text ends with them, a last CR is dropped: it may be half a line end. */
  static void respell(Tokens tokens, boolean last) {
    int kept = 0;
    while (kept < tokens.size() && isKept(PackedToken.codePoint(tokens.get(kept)))) {
      kept++;
    }
    if (kept == tokens.size()) {
      return;
    }
    kept = Math.max(0, kept - 1); // What follows may be its accent.
    Tokens rest = tokens.cutAt(kept);
    for (int i = 0; i < rest.size(); ) {
      if (!last && i + 1 == rest.size() && rest.codePoint(i) == '\r') {
        break;
      }
      int end = endOfCluster(rest, i);
      addCluster(rest, i, end, tokens);
      i = end;
    }
  }

  /**
   * The characters whose canonical spelling is {@code c}; known for ASCII other than a line end.
   */
  static List<Integer> twins(int c) {
    String twins =
        switch (c) {
          case '\'' -> "'’";
          case ' ' -> " \u00a0\u202f";
          case ';' -> ";\u037e";
          case '`' -> "`\u1fef";
          default -> c < Unicode.ASCII && c != '\n' ? Character.toString(c) : "";
        };
    return List.ofAll(twins.chars().toArray());
  }

  private static boolean isKept(int c) {
    return c < Unicode.ASCII ? c != '\r' : TRAITS.has(c, IS_KEPT);
  }

  private static int lookUp(int c) {
    boolean starts = NFC.hasBoundaryBefore(c);
    boolean composed = NFC.isNormalized(Character.toString(c));
    return (starts ? STARTS_CLUSTER : 0)
        | (composed ? IS_COMPOSED : 0)
        | (starts && composed && plainTwin(c) == c ? IS_KEPT : 0);
  }

  /** A cluster is CRLF, or a character with the accents that may combine with it. */
  private static int endOfCluster(Tokens text, int start) {
    int first = text.codePoint(start);
    if (first == '\r' && text.codePoint(start + 1) == '\n') {
      return start + 2;
    } else if (Unicode.isBlank(plainTwin(first)) || !TRAITS.has(first, STARTS_CLUSTER)) {
      return start + 1;
    }
    int end = start + 1;
    while (!TRAITS.has(text.codePoint(end), STARTS_CLUSTER)) {
      if (end++ - start > MOST_ACCENTS) {
        return start + 1;
      }
    }
    return end;
  }

  private static void addCluster(Tokens text, int start, int end, Tokens out) {
    int first = text.codePoint(start);
    int from = text.offset(start);
    int to = text.offset(end);
    if (first == '\r' || (end == start + 1 && TRAITS.has(first, IS_COMPOSED))) {
      out.add(PackedToken.of(plainTwin(first), PackedToken.OPEN), from, to);
      return;
    }
    // All its tokens have the cluster's offset, so a match must take all of them or none.
    String composed = NFC.normalize(spelling(text, start, end));
    for (int i = 0; i < composed.length(); i = composed.offsetByCodePoints(i, 1)) {
      out.add(
          PackedToken.of(
              plainTwin(composed.codePointAt(i)), i == 0 ? PackedToken.OPEN : PackedToken.JOINED),
          from,
          to);
    }
  }

  private static int plainTwin(int c) {
    return switch (c) {
      case '’' -> '\'';
      case '\u00a0', '\u202f' -> ' ';
      case '\r' -> '\n';
      default -> c;
    };
  }

  private static String spelling(Tokens tokens, int from, int to) {
    StringBuilder text = new StringBuilder();
    for (int i = from; i < to; i++) {
      text.appendCodePoint(tokens.codePoint(i));
    }
    return text.toString();
  }
}
