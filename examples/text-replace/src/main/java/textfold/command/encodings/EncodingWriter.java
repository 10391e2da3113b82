package textfold.command.encodings;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.CoderResult;

/**
 * Encodes text, and throws a {@code CharacterCodingException} for what cannot be. Closing it ends
 * the text and leaves the stream open.
 */
public final class EncodingWriter extends Writer {
  private static final int BUFFER = 1 << 13;

  private final OutputStream out;
  private final CharsetEncoder encoder;
  private final boolean keepsBytes;
  private final CharBuffer chars = CharBuffer.allocate(BUFFER);
  private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER);

  public EncodingWriter(OutputStream out, Encoding encoding) {
    this.out = out;
    encoder = encoding.charset().newEncoder();
    keepsBytes = encoding.keepsBytes();
  }

  @Override
  public void write(char[] text, int from, int count) throws IOException {
    for (int at = from; at < from + count; ) {
      int piece = Math.min(from + count - at, chars.remaining());
      chars.put(text, at, piece);
      at += piece;
      if (!chars.hasRemaining()) {
        encode(false);
      }
    }
  }

  @Override
  public void flush() throws IOException {
    encode(false);
    out.flush();
  }

  @Override
  public void close() throws IOException {
    encode(true);
    encoder.flush(bytes);
    drain();
    encoder.reset();
  }

  private void encode(boolean last) throws IOException {
    chars.flip();
    CoderResult result;
    do {
      result = encoder.encode(chars, bytes, last);
      drain();
      if (result.isError()) {
        if (!keepsBytes || !KeptByte.isOne(chars.get(chars.position()))) {
          chars.clear();
          result.throwException();
        }
        bytes.put(KeptByte.toByte(chars.get()));
      }
    } while (!result.isUnderflow());
    chars.compact();
  }

  private void drain() throws IOException {
    int count = bytes.position();
    bytes.clear();
    out.write(bytes.array(), 0, count);
  }
}
