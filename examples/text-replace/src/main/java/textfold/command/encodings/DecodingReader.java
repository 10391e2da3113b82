package textfold.command.encodings;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import textfold.command.system.BlockInput;
import textfold.command.terminal.Failure;

/** Decodes strictly: a bad byte is either a {@link KeptByte} or a failure with its offset. */
public final class DecodingReader extends Reader {
  public static final int LARGEST_BUFFER = 1 << 16;

  /** Room for any one character, or run of bad bytes, in any encoding. */
  private static final int SLACK = 16;

  private final String name;
  private final InputStream stream;
  private final Encoding encoding;
  private final Encoding.Request request;
  private final CharsetDecoder decoder;
  private final @Nullable RoundTripCheck roundTrip;
  private final ByteBuffer bytes;
  private final CharBuffer chars;
  private final Consumer<CharBuffer> watcher;

  /** The bytes that {@link #chars} were made from. */
  private ByteBuffer consumed;

  private long bytesRead;
  private boolean exhausted;
  private boolean atBadByte;

  public DecodingReader(
      String name,
      InputStream stream,
      Encoding encoding,
      Encoding.Request request,
      int buffer,
      Consumer<CharBuffer> watcher) {
    this.watcher = watcher;
    this.name = name;
    this.stream = stream;
    this.encoding = encoding;
    this.request = request;
    bytes = ByteBuffer.allocate(buffer + SLACK).limit(0);
    chars = CharBuffer.allocate(buffer + SLACK);
    consumed = bytes.duplicate();
    decoder = encoding.charset().newDecoder();
    // Java's UTF-32 drops the first U+FEFF that it sees, which must not be one in the text.
    decoder.decode(ByteBuffer.wrap(encoding.mark()), chars, false);
    chars.limit(0);
    bytesRead = encoding.mark().length;
    roundTrip = encoding.isLossless() ? null : new RoundTripCheck(name, encoding);
  }

  @Override
  public int read(char[] into, int from, int room) throws IOException {
    if (!await()) {
      return -1;
    }
    int count = Math.min(room, chars.remaining());
    chars.get(into, from, count);
    return count;
  }

  /** In place of the characters, the bytes that they come from, with the same checks. */
  public InputStream checkedBytes() {
    return new BlockInput() {
      @Override
      public int read(byte[] into, int from, int room) throws IOException {
        if (!await()) {
          return -1;
        }
        int count = Math.min(room, consumed.remaining());
        consumed.get(into, from, count);
        chars.position(consumed.hasRemaining() ? 0 : chars.limit());
        return count;
      }

      @Override
      public int available() throws IOException {
        return ready() ? 1 : 0;
      }
    };
  }

  /** Waits for characters; false at the end. */
  private boolean await() throws IOException {
    while (!decode()) {
      if (atBadByte) {
        throw undecodable();
      } else if (exhausted) {
        return false;
      }
      fetch();
    }
    return true;
  }

  /**
   * True only if a whole character is at hand, since a read would wait for the rest of one. False
   * before a bad byte too, so that the text up to it is written before the failure.
   */
  @Override
  public boolean ready() throws IOException {
    while (!decode() && (atBadByte || !exhausted)) {
      if (atBadByte || stream.available() == 0) {
        return false;
      }
      fetch();
    }
    return true;
  }

  @Override
  public void close() {}

  private void fetch() throws IOException {
    bytes.compact();
    int read = stream.read(bytes.array(), bytes.position(), bytes.remaining());
    exhausted = read < 0;
    bytes.position(bytes.position() + Math.max(read, 0)).flip();
    bytesRead += Math.max(read, 0);
  }

  /** Makes characters available from the bytes at hand, if there are any to make. */
  private boolean decode() throws IOException {
    if (chars.hasRemaining()) {
      return true;
    }
    consumed = bytes.duplicate();
    CoderResult result = decoder.decode(bytes, chars.clear(), exhausted);
    while (result.isError() && encoding.keepsBytes() && chars.remaining() >= SLACK) {
      for (int i = 0; i < Math.min(result.length(), encoding.unitSize()); i++) {
        chars.put(KeptByte.of(bytes.get()));
      }
      result = decoder.decode(bytes, chars, exhausted);
    }
    chars.flip();
    consumed.limit(bytes.position());
    watcher.accept(chars);
    atBadByte = result.isError() && !chars.hasRemaining();
    if (roundTrip != null && !atBadByte) {
      boolean last = exhausted && !chars.hasRemaining();
      roundTrip.check(consumed.duplicate(), chars.duplicate(), last);
    }
    return chars.hasRemaining();
  }

  private Failure undecodable() {
    return new Failure(
        String.format(
            Locale.ROOT,
            "%s: offset %d: byte 0x%02X is not valid %s here; %s",
            name,
            bytesRead - bytes.remaining(),
            bytes.get(bytes.position()),
            encoding.charset(),
            request.adviceFor(encoding)));
  }
}
