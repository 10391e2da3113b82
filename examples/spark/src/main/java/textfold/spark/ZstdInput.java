package textfold.spark;

import com.github.luben.zstd.ZstdDecompressCtx;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import textfold.command.system.BlockInput;

/**
 * Decodes zstd frames, one after another. zstd-jni's own stream can end quietly when a frame after
 * the first is cut short.
 */
final class ZstdInput extends BlockInput {
  private static final int BUFFER = 1 << 15;

  private final InputStream in;
  private final ZstdDecompressCtx decoder = new ZstdDecompressCtx();
  private final ByteBuffer packed = ByteBuffer.allocateDirect(BUFFER).flip();
  private final ByteBuffer text = ByteBuffer.allocateDirect(BUFFER).flip();
  private boolean frameEnded;

  ZstdInput(InputStream in) {
    this.in = in;
  }

  @Override
  public int read(byte[] into, int from, int room) throws IOException {
    while (!text.hasRemaining()) {
      boolean decoderMayHoldText = !frameEnded && text.limit() == BUFFER;
      if (!decoderMayHoldText && !packed.hasRemaining() && !fill()) {
        if (frameEnded) {
          return -1;
        }
        throw new EOFException();
      }
      frameEnded = decoder.decompressDirectByteBufferStream(text.clear(), packed);
      text.flip();
    }
    int count = Math.min(room, text.remaining());
    text.get(into, from, count);
    return count;
  }

  private boolean fill() throws IOException {
    return packed.clear().put(in.readNBytes(BUFFER)).flip().hasRemaining();
  }

  @Override
  public void close() throws IOException {
    decoder.close();
    in.close();
  }
}
