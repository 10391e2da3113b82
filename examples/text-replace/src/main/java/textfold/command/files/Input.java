package textfold.command.files;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import textfold.command.terminal.Failure;

/** A file or standard input as characters. Decoding is strict, and every failure names the file. */
public final class Input extends Reader {
  public static final String STANDARD = "-";

  private static final int BUFFER = 1 << 16;
  private static final int HEAD = 1 << 13;

  public final String name;
  public final Encoding encoding;

  /** Whether the start holds a NUL byte that no encoding accounts for. */
  public final boolean binary;

  private final InputStream stream;
  private final boolean regular;
  private final Encoding.Request request;
  private final LongConsumer progress;
  private final CharsetDecoder decoder;
  private final @Nullable RoundTripCheck roundTrip;
  private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER).limit(0);
  private final CharBuffer chars = CharBuffer.allocate(BUFFER).limit(0);
  private long bytesRead;
  private boolean exhausted;

  private Input(String file, InputStream stream, Encoding.Request request, LongConsumer progress)
      throws IOException {
    this.name = file.equals(STANDARD) ? "(standard input)" : file;
    this.stream = stream;
    this.regular = Files.isRegularFile(pathOf(file));
    this.request = request;
    this.progress = progress;
    while (!exhausted && Encoding.mayBecomeMark(head())) {
      fetch();
    }
    encoding = Encoding.detect(name, head(), request);
    binary =
        encoding.extendsAscii() && new String(head(), StandardCharsets.ISO_8859_1).contains("\0");
    bytes.position(encoding.mark().length);
    decoder = encoding.charset().newDecoder();
    roundTrip = encoding.isUnicode() ? null : new RoundTripCheck(name, encoding.charset());
  }

  /** Opens {@code file}, and tells {@code progress} the size of each read. */
  public static Input open(String file, Encoding.Request request, LongConsumer progress)
      throws IOException {
    InputStream stream;
    try {
      stream = file.equals(STANDARD) ? System.in : new FileInputStream(file);
    } catch (IOException e) {
      throw Failure.about(file, e);
    }
    try {
      return new Input(file, stream, request, progress);
    } catch (IOException e) {
      release(stream);
      throw e;
    }
  }

  public static Path pathOf(String file) {
    return Path.of(file.equals(STANDARD) ? "/dev/stdin" : file);
  }

  @Override
  public int read(char[] into, int from, int room) throws IOException {
    while (!decode()) {
      if (exhausted) {
        return -1;
      }
      fetch();
    }
    int count = Math.min(room, chars.remaining());
    chars.get(into, from, count);
    return count;
  }

  /** True only if a whole character is at hand, since a read would wait for the rest of one. */
  @Override
  public boolean ready() throws IOException {
    while (!regular && !exhausted && !decode()) {
      if (available() == 0) {
        return false;
      }
      fetch();
    }
    return true;
  }

  @Override
  public void close() throws IOException {
    release(stream);
  }

  @SuppressWarnings("ReferenceEquality") // Standard input may be named again, so it stays open.
  private static void release(InputStream stream) throws IOException {
    if (stream != System.in) {
      stream.close();
    }
  }

  private byte[] head() {
    return Arrays.copyOf(bytes.array(), Math.min(bytes.limit(), HEAD));
  }

  private int available() {
    try {
      return stream.available();
    } catch (IOException e) {
      return 0; // Some devices cannot tell; if the fault is real, the next read reports it.
    }
  }

  private void fetch() throws Failure {
    try {
      bytes.compact();
      int read = stream.read(bytes.array(), bytes.position(), bytes.remaining());
      exhausted = read < 0;
      bytes.position(bytes.position() + Math.max(read, 0)).flip();
      bytesRead += Math.max(read, 0);
      progress.accept(Math.max(read, 0));
    } catch (IOException e) {
      throw Failure.about(name, e);
    }
  }

  /** Makes characters available from the bytes at hand, if there are any to make. */
  private boolean decode() throws Failure {
    if (chars.hasRemaining()) {
      return true;
    }
    ByteBuffer consumed = bytes.duplicate();
    CoderResult result = decoder.decode(bytes, chars.clear(), exhausted);
    chars.flip();
    if (result.isError() && !chars.hasRemaining()) {
      throw undecodable();
    }
    if (roundTrip != null) {
      roundTrip.check(
          consumed.limit(bytes.position()), chars.duplicate(), exhausted && !chars.hasRemaining());
    }
    return chars.hasRemaining();
  }

  private Failure undecodable() {
    return new Failure(
        String.format(
            Locale.ROOT,
            "%s: offset %d: byte 0x%02X is not valid %s here; name the encoding, as in %s %s",
            name,
            bytesRead - bytes.remaining(),
            bytes.get(bytes.position()),
            encoding.charset(),
            request.flag(),
            encoding.isUnicode() ? "windows-1252" : "UTF-8"));
  }
}
