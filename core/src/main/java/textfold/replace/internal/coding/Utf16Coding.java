package textfold.replace.internal.coding;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import textfold.replace.internal.automaton.Alphabet;
import textfold.replace.internal.reading.Tokens;
import textfold.replace.internal.reading.Unicode;

/** Text in chars. Half a surrogate pair is a character that no key has. */
public final class Utf16Coding extends Coding<char[]> {
  private static final int LATIN_1 = 0x100;

  /** Latin-1 in runs shorter than this on average is not worth a call to the encoder. */
  private static final int SHORT_RUN = 32;

  public Utf16Coding() {}

  @Override
  public char[] allocate(int length) {
    return new char[length];
  }

  @Override
  public int length(char[] array) {
    return array.length;
  }

  @Override
  public void copy(char[] source, int from, char[] target, int to, int length) {
    System.arraycopy(source, from, target, to, length);
  }

  @Override
  public boolean equal(char[] a, int aFrom, int aTo, char[] b, int bFrom, int bTo) {
    return Arrays.equals(a, aFrom, aTo, b, bFrom, bTo);
  }

  @Override
  public int unit(char[] text, int at) {
    return text[at];
  }

  @Override
  boolean startsCharacter(int unit) {
    return !Character.isLowSurrogate((char) unit);
  }

  @Override
  public char[] encode(String text) {
    return text.toCharArray();
  }

  @Override
  public String decode(char[] text, int from, int to) {
    return new String(text, from, to - from);
  }

  @Override
  public int width(int c) {
    return Character.charCount(c);
  }

  @Override
  public void tokenize(char[] text, int from, int to, Tokens out) {
    out.decode(text, from, to);
  }

  @Override
  public boolean classifyUnits(char[] text, int from, int to, Alphabet alphabet, int[] out) {
    if (!Character.isBmpCodePoint(alphabet.highest())) {
      return false;
    }
    char[] table = alphabet.unitSymbols();
    if (table.length > Character.MAX_VALUE) { // The mask only spares the bounds check.
      for (int i = 0; i < to - from; i++) {
        out[i] = table[text[from + i] & (table.length - 1)];
      }
    } else {
      for (int i = 0; i < to - from; i++) {
        out[i] = table[Math.min(text[from + i], table.length - 1)];
      }
    }
    return true;
  }

  @Override
  public boolean widen(char[] text, int from, int to, int[] out) {
    for (int i = 0; i < to - from; i++) {
      out[i] = text[from + i];
      if (Character.isSurrogate(text[from + i])) {
        return false;
      }
    }
    return true;
  }

  @Override
  public int codePointBefore(char[] text, int at) {
    return Character.codePointBefore(text, at);
  }

  @Override
  public int boundaryBefore(char[] text, int at) {
    return at > 0 && Character.isHighSurrogate(text[at - 1]) ? at - 1 : at;
  }

  @Override
  public byte[] sketchOf(int c) {
    char[] units = Character.toChars(c);
    return units.length == 1
        ? new byte[] {byteFor(units[0])}
        : new byte[] {byteFor(units[0]), byteFor(units[1])};
  }

  /** The JDK's Latin-1 encoder is vectorised, and stops at each character that it cannot take. */
  @Override
  public void sketch(char[] text, int from, int to, byte[] out) {
    CharsetEncoder encoder = StandardCharsets.ISO_8859_1.newEncoder();
    CharBuffer chars = CharBuffer.wrap(text, from, to - from);
    ByteBuffer bytes = ByteBuffer.wrap(out);
    for (int stops = 0;
        stops <= 2 + bytes.position() / SHORT_RUN && encoder.encode(chars, bytes, true).isError();
        stops++) {
      bytes.put(byteFor(chars.get()));
    }
    for (int i = chars.position(); i < to; i++) {
      out[i - from] = byteFor(text[i]);
    }
  }

  /** Latin-1 stands for itself, and any other unit for a byte that is not ASCII. */
  private static byte byteFor(char unit) {
    int high = unit >> Byte.SIZE;
    return (byte) ((unit ^ high) | ((high + LATIN_1 - 1) >> 1 & Unicode.ASCII));
  }
}
