package textfold.command.files;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;

/** Output that is held back: in memory while it is small, and then in a private temporary file. */
public final class Spool extends OutputStream {
  private static final int MOST_IN_MEMORY = 1 << 20;

  private final ByteArrayOutputStream newest = new ByteArrayOutputStream();
  private @Nullable FileChannel older;

  @Override
  public void write(int b) throws IOException {
    write(new byte[] {(byte) b}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int from, int count) throws IOException {
    newest.write(bytes, from, count);
    if (newest.size() > MOST_IN_MEMORY) {
      if (older == null) {
        older =
            FileChannel.open(
                Files.createTempFile("text-replace", null),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
      }
      newest.writeTo(Channels.newOutputStream(older));
      newest.reset();
    }
  }

  /** Writes all that was held back to {@code out}, and is then empty. */
  public void release(OutputStream out) throws IOException {
    try (FileChannel file = older) {
      if (file != null) {
        Channels.newInputStream(file.position(0)).transferTo(out);
      }
      newest.writeTo(out);
    }
    older = null;
    newest.reset();
  }

  @Override
  public void close() throws IOException {
    if (older != null) {
      older.close();
    }
  }
}
