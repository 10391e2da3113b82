package textfold.spark;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import textfold.command.system.BlockInput;

/** The text of a compressed file. It ends only where the file ends, and otherwise says why not. */
final class DecodedInput extends BlockInput {
  private final Format format;
  private final InputStream file;
  private final InputStream decoder;

  DecodedInput(Format format, InputStream file) throws IOException {
    this.format = format;
    this.file = file;
    try {
      decoder = format.decoder(file);
    } catch (IOException | RuntimeException e) {
      throw unreadable(format, e);
    }
  }

  @Override
  public int read(byte[] into, int from, int room) throws IOException {
    try {
      int count = decoder.read(into, from, room);
      if (count < 0 && file.read() >= 0) {
        throw new IOException("bytes follow the last stream");
      }
      return count;
    } catch (IOException | RuntimeException e) {
      // Some decoders report bad data with an unchecked exception.
      throw unreadable(format, e);
    }
  }

  private static IOException unreadable(Format format, Exception cause) {
    return new IOException(
        "this cannot be read to its end as "
            + format.label
            + "; it may be cut short, damaged or misnamed ("
            + (cause instanceof EOFException ? "it ends too early" : Reasons.of(cause))
            + ")",
        cause);
  }

  @Override
  public void close() throws IOException {
    decoder.close();
  }
}
