package textfold.command.system;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.concurrent.locks.LockSupport;

/** Reads standard input, and waits for it even if it is a pipe that does not block. */
public final class PatientInput extends BlockInput {
  private static final long PAUSE_NANOS = 2_000_000;

  private final FileInputStream stream = new FileInputStream(FileDescriptor.in);

  @Override
  public int read(byte[] into, int from, int room) throws IOException {
    while (true) {
      int read = stream.getChannel().read(ByteBuffer.wrap(into, from, room));
      if (read != 0 || room == 0) {
        return read;
      }
      LockSupport.parkNanos(PAUSE_NANOS);
    }
  }

  @Override
  public int available() throws IOException {
    return stream.available();
  }
}
