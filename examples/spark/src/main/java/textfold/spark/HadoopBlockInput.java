package textfold.spark;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import net.jpountz.lz4.LZ4Factory;
import org.xerial.snappy.Snappy;
import textfold.command.system.BlockInput;

/**
 * Decodes Hadoop's own lz4 and snappy files, and checks every length in them.
 *
 * <p>A file is a series of blocks. A block is the length of its text, and then chunks that together
 * decode to that length. A chunk is a length and so many compressed bytes. A length takes four
 * bytes. There is no checksum and no end mark.
 */
final class HadoopBlockInput extends BlockInput {
  /** Hadoop's chunks are at most 256 KB by default. A damaged length must not exhaust memory. */
  private static final int LARGEST_CHUNK = 64 << 20;

  /** Neither format gets more text than this from one compressed byte. */
  private static final long BEST_RATIO = 255;

  private interface ChunkDecoder {
    /** The text of {@code chunk}, or a failure if it has more than {@code most} bytes. */
    ByteBuffer decode(byte[] chunk, int most) throws IOException;
  }

  private final InputStream in;
  private final ChunkDecoder decoder;
  private ByteBuffer text = ByteBuffer.allocate(0);
  private int leftInBlock;

  private HadoopBlockInput(InputStream in, ChunkDecoder decoder) {
    this.in = in;
    this.decoder = decoder;
  }

  static InputStream lz4(InputStream in) {
    return new HadoopBlockInput(
        in,
        (chunk, most) -> {
          byte[] text = new byte[most];
          int length = LZ4Factory.fastestInstance().safeDecompressor().decompress(chunk, text);
          return ByteBuffer.wrap(text, 0, length);
        });
  }

  static InputStream snappy(InputStream in) {
    return new HadoopBlockInput(
        in,
        (chunk, most) -> {
          if (Integer.toUnsignedLong(Snappy.uncompressedLength(chunk)) > most) {
            throw new IOException("a chunk is longer than its block");
          }
          return ByteBuffer.wrap(Snappy.uncompress(chunk));
        });
  }

  @Override
  public int read(byte[] into, int from, int room) throws IOException {
    while (!text.hasRemaining()) {
      if (leftInBlock > 0) {
        text = nextChunk();
        leftInBlock -= text.remaining();
      } else {
        byte[] header = in.readNBytes(Integer.BYTES);
        if (header.length == 0) {
          return -1;
        }
        leftInBlock = length(header, Integer.MAX_VALUE);
      }
    }
    int count = Math.min(room, text.remaining());
    text.get(into, from, count);
    return count;
  }

  private ByteBuffer nextChunk() throws IOException {
    int length = length(in.readNBytes(Integer.BYTES), LARGEST_CHUNK);
    byte[] chunk = in.readNBytes(length);
    if (chunk.length < length) {
      throw new EOFException();
    }
    return decoder.decode(
        chunk, (int) Math.min(BEST_RATIO * length, Math.min(leftInBlock, LARGEST_CHUNK)));
  }

  private static int length(byte[] bytes, int limit) throws IOException {
    if (bytes.length < Integer.BYTES) {
      throw new EOFException();
    }
    long length = Integer.toUnsignedLong(ByteBuffer.wrap(bytes).getInt());
    if (length > limit) {
      throw new IOException("a length of " + length + " bytes is over the limit of " + limit);
    }
    return (int) length;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
