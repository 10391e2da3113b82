package textfold.command.encodings;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import textfold.command.terminal.Failure;

/**
 * How a file's bytes stand for characters.
 *
 * @param marked whether the file starts with a byte-order mark
 * @param keepsBytes whether a byte that cannot be decoded travels as a {@link KeptByte}
 */
public record Encoding(Charset charset, boolean marked, boolean keepsBytes) {
  /** How much of the start decides the encoding, and as in git whether a file is binary. */
  public static final int HEAD = 8_000;

  /** Longer marks first: that of UTF-32LE begins with that of UTF-16LE. */
  private static final List<Charset> WIDE =
      List.of(Charset.forName("UTF-32LE"), Charset.forName("UTF-32BE"), UTF_16LE, UTF_16BE);

  /** Latin, Greek, Cyrillic, Hebrew and Arabic lie below this. */
  private static final int ALPHABETS_END = 0x900;

  /** Each of these has a byte-order mark. */
  private static final Map<Charset, byte[]> MARKS = marks();

  /**
   * What the user said about files without a mark, and about bytes that cannot be decoded.
   *
   * @param escapesBytes whether such bytes in UTF-8 are read as {@link StrayBytes}
   */
  public record Request(
      String flag, @Nullable Charset charset, boolean keepsBytes, boolean escapesBytes) {
    private static final String FOR_INPUTS = "--encoding";

    public static Request forInputs(@Nullable String name, boolean keepsBytes) throws Failure {
      return new Request(FOR_INPUTS, lookUp(FOR_INPUTS, name), keepsBytes, false);
    }

    public static Request forRules(@Nullable String name) throws Failure {
      return new Request("--rules-encoding", lookUp("--rules-encoding", name), false, false);
    }

    public Request escapingBytes() {
      return new Request(flag, charset, keepsBytes, true);
    }

    private static @Nullable Charset lookUp(String flag, @Nullable String name) throws Failure {
      try {
        Charset charset = name == null ? null : Charset.forName(name);
        if (charset != null && !charset.canEncode()) {
          throw new Failure(flag + ": Java can read " + name + " but not write it");
        }
        return charset;
      } catch (IllegalArgumentException e) {
        throw new Failure(
            flag + ": unknown encoding \"" + name + "\"; try UTF-8, UTF-16LE or windows-1252");
      }
    }

    /** What to do about a byte that is not valid in {@code tried}. */
    String adviceFor(Encoding tried) {
      String other = MARKS.containsKey(tried.charset()) ? "windows-1252" : "UTF-8";
      return "name the encoding, as in "
          + flag
          + " "
          + other
          + (flag.equals(FOR_INPUTS)
              ? ", or pass --keep-bytes; if the file is not text, --exclude it"
              : "");
    }
  }

  /** The encoding that a mark at the start of {@code head} gives, or else the request. */
  public static Encoding declared(byte[] head, Request request) {
    for (Map.Entry<Charset, byte[]> mark : MARKS.entrySet()) {
      int differs = Arrays.mismatch(head, mark.getValue());
      if (differs == -1 || differs == mark.getValue().length) {
        return new Encoding(mark.getKey(), true, request.keepsBytes());
      }
    }
    return new Encoding(requireNonNullElse(request.charset(), UTF_8), false, request.keepsBytes());
  }

  /**
   * The declared encoding, unless the file that starts with {@code head} would be misread in it.
   */
  public static Encoding detect(String file, byte[] head, Request request) throws Failure {
    Encoding declared = declared(head, request);
    if (declared.marked || head.length == 0) {
      return declared;
    }
    String pass = "pass " + request.flag() + " ";
    String name = declared.charset.name();
    if (name.equals("UTF-16") || name.equals("UTF-32")) {
      throw new Failure(
          file
              + ": no byte-order mark gives the byte order; "
              + pass
              + name
              + "LE or "
              + name
              + "BE");
    }
    for (Charset wide : request.charset() == null && hasLowByte(head) ? WIDE : List.<Charset>of()) {
      if (looksLike(wide, head)) {
        throw new Failure(
            file
                + ": offset 0: this looks like "
                + wide
                + " without a byte-order mark; "
                + pass
                + wide
                + ", or "
                + request.flag()
                + " UTF-8 if it is not");
      }
    }
    return declared;
  }

  /** Whether more bytes could turn {@code head} into a mark, or into a longer one. */
  public static boolean mayBecomeMark(byte[] head) {
    for (byte[] mark : MARKS.values()) {
      if (head.length < mark.length && Arrays.mismatch(head, mark) == head.length) {
        return true;
      }
    }
    return false;
  }

  /** The bytes before the text. */
  public byte[] mark() {
    return marked ? "\ufeff".getBytes(charset) : new byte[0];
  }

  /** Whether ASCII text has its ASCII bytes, as tools that work on lines of bytes assume. */
  public boolean extendsAscii() {
    return Arrays.equals("a\n".getBytes(charset), "a\n".getBytes(UTF_8));
  }

  /** Whether text and bytes are certain to survive the trip in either direction. */
  public boolean isLossless() {
    return charset.equals(UTF_8) || charset.equals(UTF_16LE) || charset.equals(UTF_16BE);
  }

  /** Whether {@code text} would be read back as written. Some encoders write a look-alike. */
  public boolean holds(String text) {
    String guarded = " " + text; // A leading U+FEFF would be taken for a mark.
    return new String(guarded.getBytes(charset), charset).equals(guarded);
  }

  /** The bytes in a code unit: how far to step over bad input and stay aligned. */
  int unitSize() {
    return WIDE.contains(charset) ? " ".getBytes(charset).length : 1;
  }

  private static Map<Charset, byte[]> marks() {
    Map<Charset, byte[]> marks = new LinkedHashMap<>();
    for (Charset wide : WIDE) {
      marks.put(wide, "\ufeff".getBytes(wide));
    }
    marks.put(UTF_8, "\ufeff".getBytes(UTF_8));
    return marks;
  }

  /**
   * Wide text in an alphabet is valid UTF-8 too, with a control byte in every character. It shows
   * by decoding to mostly low code points and no controls. Wide CJK fails as UTF-8 by itself.
   */
  private static boolean looksLike(Charset wide, byte[] head) {
    int low = 0;
    String text = new String(head, wide);
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (Character.isISOControl(c) && !Character.isWhitespace(c) && c != '\u001b') {
        return false;
      }
      low += c < ALPHABETS_END ? 1 : 0;
    }
    return 2 * low > text.length();
  }

  /** Whether some byte could be the upper half of a letter in an alphabet. */
  private static boolean hasLowByte(byte[] head) {
    for (byte b : head) {
      if (Byte.toUnsignedInt(b) < ALPHABETS_END >> Byte.SIZE) {
        return true;
      }
    }
    return false;
  }
}
