package textfold.command.output;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import org.jspecify.annotations.Nullable;

/**
 * Output that is held back: in memory while it is small, and then in a private temporary file. If
 * the temporary folder is missing or full, the rest stays in memory.
 */
public final class Spool extends OutputStream {
  private static final int MOST_IN_MEMORY = 1 << 20;

  private final ByteArrayOutputStream newest = new ByteArrayOutputStream();
  private @Nullable FileChannel older;
  private long olderSize;
  private boolean canSpill = true;

  @Override
  public void write(int b) {
    write(new byte[] {(byte) b}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int from, int count) {
    newest.write(bytes, from, count);
    if (canSpill && newest.size() > MOST_IN_MEMORY) {
      spill();
    }
  }

  private void spill() {
    try {
      if (older == null) {
        older =
            FileChannel.open(
                Files.createTempFile("text-replace", null), READ, WRITE, DELETE_ON_CLOSE);
      }
      newest.writeTo(Channels.newOutputStream(older));
      olderSize += newest.size();
      newest.reset();
    } catch (IOException e) {
      canSpill = false;
    }
  }

  /** Writes all that was held back to {@code out}, and is then empty. */
  public void release(OutputStream out) throws IOException {
    try (FileChannel file = older) {
      if (file != null) {
        Channels.newInputStream(file.truncate(olderSize).position(0)).transferTo(out);
      }
      newest.writeTo(out);
    }
    older = null;
    olderSize = 0;
    newest.reset();
  }

  @Override
  public void close() throws IOException {
    if (older != null) {
      older.close();
    }
  }
}
