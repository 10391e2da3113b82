package textfold.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import org.apache.spark.TaskContext;
import textfold.command.system.BlockInput;

/** The bytes of a piece, checked to be UTF-8. It never stalls, and stops if its task is killed. */
final class PieceInput extends BlockInput {
  static final String NOT_UTF_8 = "this is not UTF-8 text";

  private static final int BLOCK = 1 << 16;

  private final InputStream in;
  private final long end;
  private final boolean keepsBytes;
  private final CharsetDecoder decoder = UTF_8.newDecoder();
  private final ByteBuffer unchecked = ByteBuffer.allocate(BLOCK);
  private final CharBuffer decoded = CharBuffer.allocate(BLOCK);
  private long offset;

  /** {@code in} is at {@code offset} in its file. */
  PieceInput(InputStream in, long offset, long end, boolean keepsBytes) {
    this.in = in;
    this.offset = offset;
    this.end = end;
    this.keepsBytes = keepsBytes;
  }

  @Override
  public int read(byte[] into, int from, int room) throws IOException {
    TaskContext.get().killTaskIfInterrupted();
    int count =
        offset == end
            ? -1
            : in.read(
                into, from, (int) Math.min(Math.min(room, unchecked.remaining()), end - offset));
    if (count < 0 && offset < end && end != Piece.FILE_END) {
      throw new IOException("the file became shorter while the job ran");
    }
    offset += Math.max(count, 0);
    if (!keepsBytes) {
      unchecked.put(into, from, Math.max(count, 0)).flip();
      if (decoder.decode(unchecked, decoded.clear(), count < 0).isError()) {
        throw new IOException(NOT_UTF_8 + ", at offset " + (offset - unchecked.remaining()));
      }
      unchecked.compact();
    }
    return count;
  }

  @Override
  public int available() {
    return 1;
  }
}
