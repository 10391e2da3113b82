package textfold.lsp;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.vavr.control.Option;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Cuts the input into messages. LSP4J's reader loses its place after one wrong length. This one
 * goes on at the next {@code Content-Length} line, which no JSON can contain.
 */
final class Frames {
  /** The body of a message or, if that was too large to hold, only its two ends. */
  record Frame(InputStream body, Option<String> ends) {}

  private static final Pattern LENGTH =
      Pattern.compile("(?i)content-length:[ \t]*(\\d{1,18})[ \t]*\r?\n\\z");
  private static final int LONGEST_HEADER = 64;
  private static final int KEPT_OF_EACH_END = 4096;
  private static final long UNKNOWN = -1;

  private final InputStream in;
  private final long largest;

  /** The latest bytes, one in each char. */
  private final StringBuilder recent = new StringBuilder();

  private long announced = UNKNOWN;

  Frames(InputStream in) {
    // Decoding holds several copies of a message at once.
    this(in, Math.min(Runtime.getRuntime().maxMemory() / 16, 1 << 28));
  }

  Frames(InputStream in, long largest) {
    this.in = new BufferedInputStream(in);
    this.largest = largest;
  }

  /** The next message, or none at the end of the input. */
  Option<Frame> next() {
    try {
      return skipHeaders() ? body() : Option.none();
    } catch (IOException closed) {
      return Option.none();
    }
  }

  private boolean skipHeaders() throws IOException {
    boolean isBlank = true;
    for (int next = read(); next >= 0; next = read()) {
      if (next == '\n' && isBlank && announced != UNKNOWN) {
        return true;
      }
      isBlank = next == '\n' || (isBlank && next == '\r');
    }
    return false;
  }

  private Option<Frame> body() throws IOException {
    long length = announced;
    announced = UNKNOWN;
    long kept = length <= largest ? length : KEPT_OF_EACH_END;
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    long count = 0;
    for (; count < length && announced == UNKNOWN; count++) {
      int next = read();
      if (next < 0) {
        return Option.none();
      } else if (count < kept) {
        bytes.write(next);
      }
    }
    Option<String> ends =
        Option.when(
            count > kept,
            () -> new String((bytes.toString(ISO_8859_1) + recent).getBytes(ISO_8859_1), UTF_8));
    return Option.some(new Frame(new ByteArrayInputStream(bytes.toByteArray()), ends));
  }

  /** Reads one byte, and notes the length if that ends a header. */
  private int read() throws IOException {
    int next = in.read();
    if (recent.length() == 2 * KEPT_OF_EACH_END) {
      recent.delete(0, KEPT_OF_EACH_END);
    }
    recent.append((char) next);
    if (next == '\n') {
      Matcher header =
          LENGTH
              .matcher(recent)
              .region(Math.max(0, recent.length() - LONGEST_HEADER), recent.length());
      if (header.find()) {
        announced = Long.parseLong(header.group(1));
      }
    }
    return next;
  }
}
