package textfold.command.system;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.concurrent.locks.LockSupport;

/**
 * Writes to a standard stream, and waits while it is full. Node and ssh hand over pipes that do not
 * block. There a plain stream fails, and does not say how much it wrote; a channel does.
 */
public final class PatientOutput extends OutputStream {
  private static final long PAUSE_NANOS = 500_000;

  /** A channel first copies all that it is given. */
  private static final int LARGEST_WRITE = 1 << 16;

  private final FileChannel channel;

  public PatientOutput(FileDescriptor descriptor) {
    channel = new FileOutputStream(descriptor).getChannel();
  }

  @Override
  public void write(int b) throws IOException {
    write(new byte[] {(byte) b}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int from, int count) throws IOException {
    for (int done = 0; done < count; ) {
      int written =
          channel.write(ByteBuffer.wrap(bytes, from + done, Math.min(count - done, LARGEST_WRITE)));
      if (written == 0) {
        LockSupport.parkNanos(PAUSE_NANOS);
      }
      done += written;
    }
  }
}
