package textfold.replace.internal.reading;

import java.util.function.IntUnaryOperator;

/**
 * Remembers up to seven facts about each code point, as bits, from when it is first asked about.
 * Threads may race to write an entry, but all write the same byte.
 */
final class CodePointMemo {
  private static final int KNOWN = 0x80;

  private final byte[] entries = new byte[PackedToken.UNMATCHABLE + 1];
  private final IntUnaryOperator lookUp;

  CodePointMemo(IntUnaryOperator lookUp) {
    this.lookUp = lookUp;
    entries[PackedToken.UNMATCHABLE] = (byte) KNOWN;
  }

  boolean has(int c, int fact) {
    return (of(c) & fact) != 0;
  }

  /** All the facts about {@code c}. Kept so short that even the quick compiler inlines it. */
  int of(int c) {
    int facts = entries[c];
    return facts == 0 ? learn(c) : facts;
  }

  private int learn(int c) {
    int facts = KNOWN | lookUp.applyAsInt(c);
    entries[c] = (byte) facts;
    return facts;
  }
}
