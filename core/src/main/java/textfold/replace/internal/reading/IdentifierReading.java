package textfold.replace.internal.reading;

/** Finds the edges of identifiers and of their parts. A hyphen between letters is inside one. */
final class IdentifierReading extends Reading {
  private static final int NOTABLE = Unicode.UPPER | Unicode.DIGIT | Unicode.SIGN;

  /** After a backslash, each of these is an escape. It starts no name, and a name may follow it. */
  private static final String ESCAPES = "\\bnrt";

  /** The gap between two parts of one identifier. */
  private final int betweenParts;

  IdentifierReading(int betweenParts) {
    this.betweenParts = betweenParts;
  }

  @Override
  public void read(Tokens tokens, int before, boolean last) {
    for (int i = skim(tokens, 0, before);
        i < tokens.size();
        i = skim(tokens, i + 1, tokens.get(i))) {
      int previous = i == 0 ? before : tokens.get(i - 1);
      tokens.set(i, tokens.get(i) | gap(previous, tokens.codePoint(i), tokens.codePoint(i + 1)));
    }
  }

  @Override
  public int lookAhead() {
    return LOOK_AHEAD_OF_MODES;
  }

  /** Reads on from {@code from} as far as that takes no care. */
  private static int skim(Tokens tokens, int from, int before) {
    return PackedToken.gap(before) == PackedToken.SUFFIX
        ? from
        : joinWords(tokens, from, before, NOTABLE);
  }

  private int gap(int previous, int c, int after) {
    int before = PackedToken.codePoint(previous);
    boolean afterEscape = PackedToken.gap(previous) == PackedToken.SUFFIX;
    if (before == '\\' && !afterEscape && ESCAPES.indexOf(c) >= 0) {
      return PackedToken.SUFFIX;
    } else if (afterEscape) {
      return PackedToken.OPEN;
    } else if (c == '-') {
      return Unicode.isLetter(before) && Unicode.isLetter(after) ? betweenParts : PackedToken.OPEN;
    } else if (before == '-') {
      return PackedToken.gap(previous);
    } else if (!Unicode.isWord(before) || !Unicode.isWord(c)) {
      return PackedToken.OPEN;
    }
    boolean digitEdge = Unicode.isDigit(before) != Unicode.isDigit(c) && !Unicode.isMark(c);
    boolean edge = before == '_' || c == '_' || digitEdge || Unicode.isHump(before, c, after);
    return edge ? betweenParts : PackedToken.JOINED;
  }
}
