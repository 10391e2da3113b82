package textfold.command.files;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import textfold.command.terminal.Failure;

/**
 * Checks that decoded text encodes back to the bytes it came from. Some legacy encodings have two
 * spellings of one character, and rewriting such a file would change bytes outside any match.
 */
final class RoundTripCheck {
  private final String file;
  private final CharsetEncoder encoder;

  /** Bytes not yet accounted for. An encoder that shifts between modes lags behind its decoder. */
  private ByteBuffer owed = ByteBuffer.allocate(0);

  private long offset;
  private boolean finished;

  RoundTripCheck(String file, Charset charset) {
    this.file = file;
    this.encoder = charset.newEncoder();
  }

  void check(ByteBuffer bytes, CharBuffer decoded, boolean last) throws Failure {
    if (finished) {
      return;
    }
    finished = last;
    owed = ByteBuffer.allocate(owed.remaining() + bytes.remaining()).put(owed).put(bytes).flip();
    ByteBuffer again = ByteBuffer.allocate(owed.remaining() + 16);
    boolean encoded =
        encoder.encode(decoded, again, last).isUnderflow()
            && (!last || encoder.flush(again).isUnderflow());
    int differs = again.flip().mismatch(owed);
    if (!encoded || (differs >= 0 && (last || differs < again.limit()))) {
      throw new Failure(
          file
              + ": offset "
              + (offset + (differs < 0 ? again.limit() : differs))
              + ": "
              + encoder.charset()
              + " would not write these bytes back unchanged; convert the file to UTF-8 first");
    }
    owed.position(again.limit());
    offset += again.limit();
  }
}
