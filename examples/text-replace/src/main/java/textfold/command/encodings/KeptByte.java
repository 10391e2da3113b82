package textfold.command.encodings;

/**
 * How an undecodable byte travels among characters: as the second half of a surrogate pair, alone.
 * No valid text decodes to that, and no search string may hold it.
 */
final class KeptByte {
  private KeptByte() {}

  static char of(byte b) {
    return (char) (Character.MIN_LOW_SURROGATE + Byte.toUnsignedInt(b));
  }

  /** Whether {@code half}, which is not part of a pair, stands for a byte. */
  static boolean isOne(char half) {
    return of(toByte(half)) == half;
  }

  static byte toByte(char kept) {
    return (byte) kept;
  }
}
