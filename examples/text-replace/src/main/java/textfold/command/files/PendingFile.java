package textfold.command.files;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import textfold.command.terminal.Failure;
import textfold.command.terminal.Terminal;

/** The next version of a file, in a hidden file beside it until it is complete. */
final class PendingFile {
  /** The draft being written, for the hook to delete if the command is interrupted. */
  private static final AtomicReference<@Nullable Path> CURRENT = new AtomicReference<>();

  static {
    Runtime.getRuntime().addShutdownHook(new Thread(PendingFile::deleteCurrent));
  }

  private final Path original;
  private final Path path;
  private final FileChannel channel;

  private PendingFile(Path original, Path path, FileChannel channel) {
    this.original = original;
    this.path = path;
    this.channel = channel;
  }

  static PendingFile beside(Path original) throws IOException {
    if (Files.exists(original) && !Files.isWritable(original)) {
      throw new AccessDeniedException(original.toString());
    }
    Path path =
        original.resolveSibling(
            ".text-replace-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
    // Until it has the original's permissions, nobody else may read it.
    FileAttribute<?>[] attributes =
        hasUnixMode(original)
            ? new FileAttribute<?>[] {
              PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------"))
            }
            : new FileAttribute<?>[0];
    CURRENT.set(path);
    return new PendingFile(
        original,
        path,
        FileChannel.open(
            path, Set.of(StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE), attributes));
  }

  OutputStream stream() {
    return Channels.newOutputStream(channel);
  }

  void replaceOriginal() throws IOException {
    channel.force(false);
    channel.close();
    if (hasUnixMode(original)) {
      int mode = (Integer) Files.getAttribute(original, "unix:mode");
      // Set-user-id and set-group-id must not pass to another owner or group.
      mode &= copy("unix:uid") ? ~0 : ~04000;
      mode &= copy("unix:gid") ? ~0 : ~02000;
      Files.setAttribute(path, "unix:mode", mode & 07777);
    }
    Files.move(path, original, StandardCopyOption.ATOMIC_MOVE);
  }

  /** Deletes the draft, unless it has replaced the original. */
  void discard() throws IOException {
    channel.close();
    Files.deleteIfExists(path);
  }

  /** Whether the attribute could be copied: only root may give a file away. */
  private boolean copy(String attribute) {
    try {
      Files.setAttribute(path, attribute, Files.getAttribute(original, attribute));
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  private static boolean hasUnixMode(Path file) {
    return Files.exists(file)
        && file.getFileSystem().supportedFileAttributeViews().contains("unix");
  }

  private static void deleteCurrent() {
    Path path = CURRENT.get();
    try {
      if (path != null) {
        Files.deleteIfExists(path);
      }
    } catch (IOException e) {
      Terminal.report(path + ": " + Failure.reason(e));
    }
  }
}
