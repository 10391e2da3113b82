package textfold.internal;

import io.vavr.collection.Vector;

/** Haskell's names for control characters, shared by the code that shows and reads literals. */
public final class Escapes {
  /** The letters of the escapes for U+0007 to U+000D, in order. */
  public static final String LETTERS = "abtnvfr";

  /** The character that the first of {@link #LETTERS} stands for. */
  public static final int FIRST_LETTERED = 7;

  /** The ASCII names of U+0000 to U+0020, in order. */
  public static final Vector<String> NAMES =
      Vector.of(
          "NUL", "SOH", "STX", "ETX", "EOT", "ENQ", "ACK", "BEL", "BS", "HT", "LF", "VT", "FF",
          "CR", "SO", "SI", "DLE", "DC1", "DC2", "DC3", "DC4", "NAK", "SYN", "ETB", "CAN", "EM",
          "SUB", "ESC", "FS", "GS", "RS", "US", "SP");

  private Escapes() {}
}
