package textfold.replace.internal;

/** Finds the edges of identifiers and of their parts. A hyphen between letters is inside one. */
final class IdentifierReading extends Reading {
  /** The gap between two parts of one identifier. */
  private final int betweenParts;

  IdentifierReading(int betweenParts) {
    this.betweenParts = betweenParts;
  }

  @Override
  void read(Tokens tokens, int before, boolean last) {
    int previous = before;
    for (int i = 0; i < tokens.size(); i++) {
      previous = tokens.get(i) | gap(previous, tokens.codePoint(i), tokens.codePoint(i + 1));
      tokens.set(i, previous);
    }
  }

  @Override
  int lookAhead() {
    return 1;
  }

  private int gap(int previous, int c, int after) {
    int before = Token.codePoint(previous);
    if (c == '-') {
      return Unicode.isLetter(before) && Unicode.isLetter(after) ? betweenParts : Token.OPEN;
    } else if (before == '-') {
      return Token.gap(previous);
    } else if (!Unicode.isWord(before) || !Unicode.isWord(c)) {
      return Token.OPEN;
    }
    boolean digitEdge = Unicode.isDigit(before) != Unicode.isDigit(c) && !Unicode.isMark(c);
    boolean edge = before == '_' || c == '_' || digitEdge || Unicode.isHump(before, c, after);
    return edge ? betweenParts : Token.JOINED;
  }
}
