package textfold.replace.internal.reading;

/** Finds the edges of identifiers and of their parts. A hyphen between letters is inside one. */
final class IdentifierReading extends Reading {
  private static final int NOTABLE = Unicode.UPPER | Unicode.DIGIT | Unicode.SIGN;

  /** The gap between two parts of one identifier. */
  private final int betweenParts;

  IdentifierReading(int betweenParts) {
    this.betweenParts = betweenParts;
  }

  @Override
  public void read(Tokens tokens, int before, boolean last) {
    for (int i = joinWords(tokens, 0, before, NOTABLE);
        i < tokens.size();
        i = joinWords(tokens, i + 1, tokens.get(i), NOTABLE)) {
      int previous = i == 0 ? before : tokens.get(i - 1);
      tokens.set(i, tokens.get(i) | gap(previous, tokens.codePoint(i), tokens.codePoint(i + 1)));
    }
  }

  @Override
  public int lookAhead() {
    return 1;
  }

  private int gap(int previous, int c, int after) {
    int before = PackedToken.codePoint(previous);
    if (c == '-') {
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
