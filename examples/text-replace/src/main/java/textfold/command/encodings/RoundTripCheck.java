package textfold.command.encodings;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import textfold.command.terminal.Failure;

/**
 * Checks that decoded text encodes back to the bytes it came from. Some legacy encodings have two
 * spellings of one character, and rewriting such a file would change bytes outside any match.
 */
final class RoundTripCheck {
  private final String file;
  private final Encoding encoding;
  private final ByteArrayOutputStream encoded = new ByteArrayOutputStream();
  private final Writer encoder;

  /** Bytes not yet accounted for. An encoder that shifts between modes lags behind its decoder. */
  private ByteBuffer owed = ByteBuffer.allocate(0);

  private long offset;

  RoundTripCheck(String file, Encoding encoding) {
    this.file = file;
    this.encoding = encoding;
    encoder = new EncodingWriter(encoded, encoding);
    offset = encoding.mark().length;
  }

  void check(ByteBuffer bytes, CharBuffer decoded, boolean last) throws IOException {
    owed = ByteBuffer.allocate(owed.remaining() + bytes.remaining()).put(owed).put(bytes).flip();
    boolean encodable = encode(decoded, last);
    ByteBuffer again = ByteBuffer.wrap(encoded.toByteArray());
    encoded.reset();
    int differs = again.mismatch(owed);
    if (!encodable || (differs >= 0 && (last || differs < again.limit()))) {
      throw new Failure(
          file
              + ": offset "
              + (offset + (differs < 0 ? again.limit() : differs))
              + ": "
              + encoding.charset()
              + " would not write these bytes back unchanged; convert the file to UTF-8 first");
    }
    owed.position(again.limit());
    offset += again.limit();
  }

  private boolean encode(CharBuffer decoded, boolean last) throws IOException {
    try {
      encoder.write(decoded.array(), decoded.position(), decoded.remaining());
      encoder.flush();
      if (last) {
        encoder.close();
      }
      return true;
    } catch (CharacterCodingException e) {
      return false;
    }
  }
}
