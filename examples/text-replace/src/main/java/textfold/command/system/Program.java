package textfold.command.system;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;

/**
 * What another program did. Its input and output are bytes, one in each char.
 *
 * @param complained whether it wrote to standard error
 */
public record Program(int exitCode, String output, boolean complained) {

  /** Runs a program to its end. {@code input} must be short enough to fit in a pipe. */
  public static Program run(ProcessBuilder command, String input) throws IOException {
    Process process = command.start();
    FutureTask<byte[]> errors = new FutureTask<>(process.getErrorStream()::readAllBytes);
    new Thread(errors).start();
    try (OutputStream in = process.getOutputStream()) {
      in.write(input.getBytes(ISO_8859_1));
    }
    String output = new String(process.getInputStream().readAllBytes(), ISO_8859_1);
    try {
      return new Program(process.waitFor(), output, errors.get().length > 0);
    } catch (InterruptedException e) {
      throw new InterruptedIOException(command.command().get(0));
    } catch (ExecutionException e) {
      throw new IOException(e.getCause());
    }
  }
}
