package textfold.spark;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import textfold.command.system.BlockInput;

/** Decodes zlib streams, one after another. The JDK's stream ignores all that follows the first. */
final class ZlibInput extends BlockInput {
  private final InputStream in;
  private final Inflater inflater = new Inflater();
  private final byte[] buffer = new byte[1 << 16];
  private int filled;

  ZlibInput(InputStream in) {
    this.in = in;
  }

  @Override
  public int read(byte[] into, int from, int room) throws IOException {
    int count = 0;
    while (count == 0 && room > 0) {
      if (inflater.finished() && !startNextStream()) {
        return -1;
      }
      count = inflate(into, from, room);
      if (inflater.needsDictionary()) {
        throw new IOException("a stream needs a preset dictionary");
      }
      if (count == 0 && !inflater.finished() && inflater.needsInput() && !fill()) {
        throw new EOFException();
      }
    }
    return count;
  }

  private int inflate(byte[] into, int from, int room) throws IOException {
    try {
      return inflater.inflate(into, from, room);
    } catch (DataFormatException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  private boolean startNextStream() throws IOException {
    if (inflater.getRemaining() == 0 && !fill()) {
      return false;
    }
    int left = inflater.getRemaining();
    inflater.reset();
    inflater.setInput(buffer, filled - left, left);
    return true;
  }

  private boolean fill() throws IOException {
    filled = in.readNBytes(buffer, 0, buffer.length);
    inflater.setInput(buffer, 0, filled);
    return filled > 0;
  }

  @Override
  public void close() throws IOException {
    inflater.end();
    in.close();
  }
}
