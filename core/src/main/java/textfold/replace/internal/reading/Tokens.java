package textfold.replace.internal.reading;

import java.util.Arrays;

/**
 * A stretch of text as {@link PackedToken}s, each with the offset in the text at which it starts.
 */
public final class Tokens {
  private int[] values = {};
  private int[] offsets = {0};
  private int size;

  /** Becomes the code points of {@code text[from, to)}, with every gap open. */
  public void decode(char[] text, int from, int to) {
    reserve(to - from);
    int count = 0;
    for (int at = from; at < to; count++) {
      offsets[count] = at;
      int c = text[at++];
      if (Character.isHighSurrogate((char) c) && at < to && Character.isLowSurrogate(text[at])) {
        c = Character.toCodePoint((char) c, text[at++]);
      }
      values[count] = PackedToken.of(c, PackedToken.OPEN);
    }
    setSize(count, to);
  }

  public int size() {
    return size;
  }

  public int get(int index) {
    return values[index];
  }

  public void set(int index, int token) {
    values[index] = token;
  }

  /** The code point at {@code index}, or a space if that is past the end. */
  public int codePoint(int index) {
    return index < size ? PackedToken.codePoint(values[index]) : ' ';
  }

  /** Where token {@code index} starts; at {@code size()}, where the last one ends. */
  public int offset(int index) {
    return offsets[index];
  }

  /** Adds a token that was made from the text between two offsets. */
  public void add(int token, int from, int to) {
    reserve(size + 1);
    values[size] = token;
    offsets[size++] = from;
    offsets[size] = to;
  }

  /** Removes the tokens from {@code index} on, and returns them. */
  Tokens cutAt(int index) {
    Tokens rest = new Tokens();
    rest.values = Arrays.copyOfRange(values, index, size);
    rest.offsets = Arrays.copyOfRange(offsets, index, size + 1);
    rest.size = size - index;
    size = index;
    return rest;
  }

  /**
   * The arrays themselves, for a decoder to fill after {@link #reserve} and before {@link
   * #setSize}.
   */
  public int[] values() {
    return values;
  }

  public int[] offsets() {
    return offsets;
  }

  public void setSize(int count, int end) {
    size = count;
    offsets[count] = end;
  }

  public void reserve(int count) {
    if (count > values.length) {
      values = Arrays.copyOf(values, Math.max(count, values.length + values.length / 2));
      offsets = Arrays.copyOf(offsets, values.length + 1);
    }
  }
}
