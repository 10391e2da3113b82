package textfold.replace.internal.coding;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import textfold.internal.Utf16;
import textfold.replace.internal.automaton.Alphabet;
import textfold.replace.internal.reading.PackedToken;
import textfold.replace.internal.reading.Tokens;
import textfold.replace.internal.reading.Unicode;

/** Text in bytes. Each byte that is no part of a well-formed character is one that no key has. */
public final class Utf8Coding extends Coding<byte[]> {
  /** What a malformed byte is read as. A key cannot hold half a surrogate pair. */
  private static final int MALFORMED = Character.MIN_LOW_SURROGATE;

  private static final int WIDEST = 4;
  private static final int TWO_BYTES = 0x80;
  private static final int THREE_BYTES = 0x800;
  private static final int FOUR_BYTES = 0x10000;

  /** The least first byte of each width, signed. The bytes after a first are below all three. */
  private static final int FIRST_OF_TWO = (byte) 0b1100_0000;

  private static final int FIRST_OF_THREE = (byte) 0b1110_0000;
  private static final int FIRST_OF_FOUR = (byte) 0b1111_0000;

  private static final int PAYLOAD = 0x3F;
  private static final int PAYLOAD_BITS = 6;

  public Utf8Coding() {}

  @Override
  public byte[] allocate(int length) {
    return new byte[length];
  }

  @Override
  public int length(byte[] array) {
    return array.length;
  }

  @Override
  public void copy(byte[] source, int from, byte[] target, int to, int length) {
    System.arraycopy(source, from, target, to, length);
  }

  @Override
  public boolean equal(byte[] a, int aFrom, int aTo, byte[] b, int bFrom, int bTo) {
    return Arrays.equals(a, aFrom, aTo, b, bFrom, bTo);
  }

  @Override
  public int unit(byte[] text, int at) {
    return Byte.toUnsignedInt(text[at]);
  }

  @Override
  boolean startsCharacter(int unit) {
    return (unit & 0xC0) != 0x80;
  }

  @Override
  public byte[] encode(String text) {
    return text.getBytes(UTF_8);
  }

  @Override
  public String decode(byte[] text, int from, int to) {
    return new String(text, from, to - from, UTF_8);
  }

  @Override
  public int width(int c) {
    return c < TWO_BYTES ? 1 : c < THREE_BYTES ? 2 : c < FOUR_BYTES ? 3 : WIDEST;
  }

  @Override
  public void tokenize(byte[] text, int from, int to, Tokens out) {
    out.reserve(to - from);
    int[] tokens = out.values();
    int[] offsets = out.offsets();
    int count = 0;
    for (int at = from; at < to; count++) {
      offsets[count] = at;
      int c = text[at];
      // Branches with constant steps let the processor start on the next character early.
      if (c >= 0) {
        at++;
      } else if (c < FIRST_OF_THREE && (c = ofTwo(text, at, to)) != MALFORMED) {
        at += 2;
      } else if (c < FIRST_OF_FOUR && (c = ofThree(text, at, to)) != MALFORMED) {
        at += 3;
      } else if (c < 0 && (c = ofFour(text, at, to)) != MALFORMED) {
        at += WIDEST;
      } else {
        at++;
      }
      tokens[count] = PackedToken.of(c, PackedToken.OPEN);
    }
    out.setSize(count, to);
  }

  /** The character of several bytes at {@code at}, or {@link #MALFORMED}. */
  private static int wideCodePoint(byte[] text, int at, int to) {
    return text[at] < FIRST_OF_THREE
        ? ofTwo(text, at, to)
        : text[at] < FIRST_OF_FOUR ? ofThree(text, at, to) : ofFour(text, at, to);
  }

  private static int ofTwo(byte[] text, int at, int to) {
    int c =
        to - at >= 2 && isLater(text[at + 1]) ? append(text[at] - FIRST_OF_TWO, text[at + 1]) : 0;
    return c < TWO_BYTES ? MALFORMED : c;
  }

  private static int ofThree(byte[] text, int at, int to) {
    boolean formed = to - at >= 3 && isLater(text[at + 1]) && isLater(text[at + 2]);
    int c = formed ? append(append(text[at] - FIRST_OF_THREE, text[at + 1]), text[at + 2]) : 0;
    return c < THREE_BYTES || Utf16.isSurrogate(c) ? MALFORMED : c;
  }

  private static int ofFour(byte[] text, int at, int to) {
    boolean formed =
        to - at >= WIDEST
            && isLater(text[at + 1])
            && isLater(text[at + 2])
            && isLater(text[at + 3]);
    int c =
        formed
            ? append(
                append(append(text[at] - FIRST_OF_FOUR, text[at + 1]), text[at + 2]), text[at + 3])
            : 0;
    return c < FOUR_BYTES || c > Character.MAX_CODE_POINT ? MALFORMED : c;
  }

  /** A first byte starts with as many ones as its character has bytes. */
  private static int announcedWidth(byte first) {
    return Integer.numberOfLeadingZeros(~first << (Integer.SIZE - Byte.SIZE));
  }

  private static boolean isLater(byte b) {
    return b < FIRST_OF_TWO;
  }

  private static int append(int bits, byte later) {
    return bits << PAYLOAD_BITS | (later & PAYLOAD);
  }

  @Override
  public boolean classifyUnits(byte[] text, int from, int to, Alphabet alphabet, int[] out) {
    if (alphabet.size() > Character.MAX_VALUE
        || (alphabet.highest() >= Unicode.ASCII && !Bytes.areAscii(text, from, to))) {
      return false;
    }
    char[] table = alphabet.unitSymbols();
    for (int i = 0; i < to - from; i++) {
      out[i] = table[Byte.toUnsignedInt(text[from + i])];
    }
    return true;
  }

  @Override
  public boolean widen(byte[] text, int from, int to, int[] out) {
    if (!Bytes.areAscii(text, from, to)) {
      return false;
    }
    for (int i = 0; i < to - from; i++) {
      out[i] = text[from + i];
    }
    return true;
  }

  @Override
  public int codePointBefore(byte[] text, int at) {
    int start = startOfLast(text, at);
    boolean whole = announcedWidth(text[start]) == at - start;
    return text[at - 1] >= 0 ? text[at - 1] : whole ? wideCodePoint(text, start, at) : MALFORMED;
  }

  @Override
  public int boundaryBefore(byte[] text, int at) {
    if (at == 0 || text[at - 1] >= 0) {
      return at;
    }
    int start = startOfLast(text, at);
    return announcedWidth(text[start]) > at - start ? start : at;
  }

  private static int startOfLast(byte[] text, int at) {
    int start = at - 1;
    while (start > Math.max(0, at - WIDEST) && isLater(text[start])) {
      start--;
    }
    return start;
  }

  @Override
  public byte[] sketchOf(int c) {
    return encode(Character.toString(c));
  }

  @Override
  public void sketch(byte[] text, int from, int to, byte[] out) {
    System.arraycopy(text, from, out, 0, to - from);
  }
}
