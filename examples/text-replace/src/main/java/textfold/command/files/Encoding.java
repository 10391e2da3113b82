package textfold.command.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import textfold.command.terminal.Failure;

/** How a file's bytes stand for characters, and whether it starts with a byte-order mark. */
public record Encoding(Charset charset, boolean marked) {
  /** Longer marks first: that of UTF-32LE begins with that of UTF-16LE. */
  private static final List<Charset> WIDE =
      List.of(
          Charset.forName("UTF-32LE"),
          Charset.forName("UTF-32BE"),
          StandardCharsets.UTF_16LE,
          StandardCharsets.UTF_16BE);

  /** What the user said with {@code flag} about files without a mark. */
  public record Request(String flag, @Nullable Charset charset) {
    public static Request of(String flag, @Nullable String name) throws Failure {
      try {
        Charset charset = name == null ? null : Charset.forName(name);
        if (charset != null && !charset.canEncode()) {
          throw new Failure(flag + ": Java can read " + name + " but not write it");
        }
        return new Request(flag, charset);
      } catch (IllegalArgumentException e) {
        throw new Failure(
            flag + ": unknown encoding \"" + name + "\"; try UTF-8, UTF-16LE or windows-1252");
      }
    }
  }

  /** The encoding of the file that starts with {@code head}. A mark outranks the request. */
  public static Encoding detect(String file, byte[] head, Request request) throws Failure {
    for (Charset charset : marking()) {
      byte[] mark = markOf(charset);
      if (Arrays.mismatch(head, mark) == -1 || Arrays.mismatch(head, mark) == mark.length) {
        return new Encoding(charset, true);
      }
    }
    Charset asked = request.charset();
    if (asked == null) {
      for (Charset wide : WIDE) {
        if (looksLike(wide, head)) {
          throw new Failure(
              file
                  + ": offset 0: this looks like "
                  + wide
                  + " without a byte-order mark; pass "
                  + request.flag()
                  + " "
                  + wide
                  + ", or "
                  + request.flag()
                  + " UTF-8 if it is not");
        }
      }
    } else if (head.length > 0
        && (asked.name().equals("UTF-16") || asked.name().equals("UTF-32"))) {
      throw new Failure(
          file
              + ": no byte-order mark gives the byte order; pass "
              + request.flag()
              + " "
              + asked
              + "LE or "
              + asked
              + "BE");
    }
    return new Encoding(asked == null ? UTF_8 : asked, false);
  }

  /** Whether more bytes could turn {@code head} into a mark, or into a longer one. */
  public static boolean mayBecomeMark(byte[] head) {
    for (Charset charset : marking()) {
      if (head.length < markOf(charset).length
          && Arrays.mismatch(head, markOf(charset)) == head.length) {
        return true;
      }
    }
    return false;
  }

  /** The bytes before the text. */
  public byte[] mark() {
    return marked ? markOf(charset) : new byte[0];
  }

  /** Whether ASCII text has its ASCII bytes, as tools that work on lines of bytes assume. */
  public boolean extendsAscii() {
    return Arrays.equals("a\n".getBytes(charset), "a\n".getBytes(UTF_8));
  }

  /** Whether any bytes that decode are certain to encode to the same bytes. */
  public boolean isUnicode() {
    return marking().contains(charset);
  }

  private static List<Charset> marking() {
    List<Charset> all = new ArrayList<>(WIDE);
    all.add(UTF_8);
    return all;
  }

  private static byte[] markOf(Charset charset) {
    return "\ufeff".getBytes(charset);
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
      low += c < 0x900 ? 1 : 0;
    }
    return 2 * low > text.length();
  }
}
