package textfold.command.encodings;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import textfold.command.system.BlockInput;
import textfold.replace.Replacer;

/**
 * Lets a rule match bytes that are not UTF-8, such as the Latin-1 form of a secret. On the way in,
 * each such byte becomes one of the last 128 code points, and on the way out it becomes the byte
 * again. Those code points themselves count as four stray bytes, so every input survives the trip.
 */
public final class StrayBytes {
  /** The byte {@code b} is the code point {@code BASE + b}. */
  private static final int BASE = 0x10FF00;

  /** The first three bytes of every such code point are F4, 8F, and BE or BF. */
  private static final int PREFIX = 0xF48FBE;

  private static final int WIDTH = 4;
  private static final int[] LEAST_OF_WIDTH = {0, 0, 0x80, 0x800, 0x10000};
  private static final int STRAY = -1;
  private static final int UNFINISHED = 0;
  private static final int BUFFER = 1 << 14;

  private StrayBytes() {}

  /** The text that {@link #escaping} makes of {@code bytes}. */
  public static String escape(byte[] bytes) {
    try {
      return new String(
          new Escaping(new ByteArrayInputStream(bytes), bytes.length).readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Whether a search string holds an escaped byte. Only then is escaping of any use. */
  public static boolean areMatchedBy(Replacer replacer) {
    return replacer
        .rules()
        .exists(
            rule -> rule.search().value().codePoints().anyMatch(c -> c > BASE + Byte.MAX_VALUE));
  }

  /** Valid UTF-8 that stands for all the bytes of {@code in}. */
  public static InputStream escaping(InputStream in) {
    return new Escaping(in, BUFFER);
  }

  /** Undoes {@link #escaping}. It must be given whole characters in the end. */
  public static OutputStream unescaping(OutputStream out) {
    return new Unescaping(out);
  }

  /** The length of the character that starts {@code bytes}, or why there is none. */
  private static int widthOfNext(ByteBuffer bytes) {
    byte first = bytes.get(bytes.position());
    int width = Integer.numberOfLeadingZeros(~first << (Integer.SIZE - Byte.SIZE));
    if (width < 2 || width > WIDTH) {
      return width == 0 ? 1 : STRAY;
    }
    int c = first & (Byte.MAX_VALUE >> width);
    for (int i = 1; i < width; i++) {
      if (i == bytes.remaining()) {
        return UNFINISHED;
      }
      int next = bytes.get(bytes.position() + i);
      if ((next & 0xC0) != 0x80) {
        return STRAY;
      }
      c = (c << 6) | (next & 0x3F);
    }
    boolean valid =
        c >= LEAST_OF_WIDTH[width]
            && c <= BASE + Byte.MAX_VALUE
            && Character.getType(c) != Character.SURROGATE;
    return valid ? width : STRAY;
  }

  private static final class Escaping extends BlockInput {
    private final InputStream in;
    private final ByteBuffer raw;
    private final ByteBuffer escaped;
    private boolean ended;

    Escaping(InputStream in, int buffer) {
      this.in = in;
      raw = ByteBuffer.allocate(buffer + WIDTH);
      escaped = ByteBuffer.allocate(WIDTH * raw.capacity()).flip();
    }

    @Override
    public int read(byte[] into, int from, int room) throws IOException {
      while (!escaped.hasRemaining() && !ended) {
        fetch();
      }
      int count = Math.min(room, escaped.remaining());
      escaped.get(into, from, count);
      return count == 0 && room > 0 ? -1 : count;
    }

    @Override
    public int available() throws IOException {
      while (!escaped.hasRemaining() && !ended && in.available() > 0) {
        fetch();
      }
      return escaped.remaining();
    }

    private void fetch() throws IOException {
      int read = in.read(raw.array(), raw.position(), raw.remaining());
      ended = read < 0;
      raw.position(raw.position() + Math.max(read, 0)).flip();
      escaped.clear();
      for (int width; raw.hasRemaining() && ((width = widthOfNext(raw)) != UNFINISHED || ended); ) {
        if (width <= UNFINISHED) {
          escaped.put(Character.toString(BASE + Byte.toUnsignedInt(raw.get())).getBytes(UTF_8));
        }
        for (int i = 0; i < width; i++) {
          escaped.put(raw.get());
        }
      }
      escaped.flip();
      raw.compact();
    }
  }

  private static final class Unescaping extends FilterOutputStream {
    /** The start of a character of four bytes, and how many of them have come. */
    private int held;

    private int heldCount;

    Unescaping(OutputStream out) {
      super(out);
    }

    @Override
    public void write(byte[] bytes, int from, int count) throws IOException {
      int written = from;
      for (int at = from; at < from + count; at++) {
        if (heldCount > 0 || bytes[at] == (byte) (PREFIX >> Short.SIZE)) {
          out.write(bytes, written, at - written);
          hold(bytes[at]);
          written = at + 1;
        }
      }
      out.write(bytes, written, from + count - written);
    }

    @Override
    public void write(int b) throws IOException {
      write(new byte[] {(byte) b}, 0, 1);
    }

    private void hold(byte b) throws IOException {
      held = (held << Byte.SIZE) | Byte.toUnsignedInt(b);
      heldCount = (heldCount + 1) % WIDTH;
      if (heldCount == 0 && held >>> Byte.SIZE >= PREFIX) {
        out.write(((held >> 2) & 0xC0) | (held & 0x3F));
      } else if (heldCount == 0) {
        out.write(ByteBuffer.allocate(WIDTH).putInt(held).array());
      }
    }
  }
}
