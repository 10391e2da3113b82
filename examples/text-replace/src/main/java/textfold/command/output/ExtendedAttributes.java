package textfold.command.output;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.sun.jna.Native;
import com.sun.jna.NativeLong;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.logging.Level;
import java.util.logging.Logger;
import textfold.command.input.FileNames;

/**
 * Linux's extended attributes, one of which is the access control list. Java can copy them only
 * with the whole file, and cannot remove a list that a new file inherits from its folder.
 */
final class ExtendedAttributes {
  private static final String ACL = "system.posix_acl_access";

  /** The kernel's limit on a value, and on a list of names. */
  private static final int LARGEST = 1 << 16;

  /** The error of a file system that has no attributes. */
  private static final int NOT_SUPPORTED = 95;

  /** JNA logs a stack trace for each folder that it cannot use. The field keeps this one silent. */
  private static final Logger JNA_LOG = Logger.getLogger("com.sun.jna");

  private static final boolean AVAILABLE = load();

  private ExtendedAttributes() {}

  /** False where native code cannot be loaded. */
  static boolean areAvailable() {
    return AVAILABLE;
  }

  /**
   * Copies the attributes, and says whether {@code from} has an ACL. The system's own attributes
   * are copied if it allows; those that vouch for the text are not. No inherited ACL stays.
   */
  static boolean copy(Path from, Path to, boolean withAcl) throws IOException {
    List<String> names = namesOf(from);
    for (String name : names) {
      boolean kept =
          switch (name) {
            case "", ACL, "security.capability", "security.ima", "security.evm" -> false;
            default -> true;
          };
      if (kept && !copyOne(name, from, to) && name.startsWith("user.")) {
        throw new IOException("its attribute " + name + " cannot be kept");
      }
    }
    boolean done =
        (withAcl && names.contains(ACL))
            ? copyOne(ACL, from, to)
            : !namesOf(to).contains(ACL) || removexattr(bytesOf(to), terminated(ACL)) == 0;
    if (!done) {
      throw new IOException("its access control list cannot be kept");
    }
    return names.contains(ACL);
  }

  private static List<String> namesOf(Path file) throws IOException {
    byte[] list = new byte[LARGEST];
    int size = listxattr(bytesOf(file), list, new NativeLong(LARGEST)).intValue();
    if (size < 0 && Native.getLastError() != NOT_SUPPORTED) {
      throw new IOException("its attributes cannot be read");
    }
    return List.of(new String(list, 0, Math.max(size, 0), ISO_8859_1).split("\0", -1));
  }

  private static boolean copyOne(String name, Path from, Path to) {
    byte[] value = new byte[LARGEST];
    NativeLong size = getxattr(bytesOf(from), terminated(name), value, new NativeLong(LARGEST));
    return size.intValue() >= 0 && setxattr(bytesOf(to), terminated(name), value, size, 0) == 0;
  }

  private static byte[] bytesOf(Path file) {
    return terminated(FileNames.bytesOf(file));
  }

  private static byte[] terminated(String bytes) {
    return (bytes + "\0").getBytes(ISO_8859_1);
  }

  private static boolean load() {
    JNA_LOG.setLevel(Level.OFF);
    // JNA unpacks itself under the home folder. Without one, Java says that home is "?".
    File home = new File(System.getProperty("user.home"));
    String cache = Objects.requireNonNullElse(System.getenv("XDG_CACHE_HOME"), "");
    if (cache.isEmpty() ? !home.isAbsolute() || !home.isDirectory() : !cache.startsWith("/")) {
      System.getProperties().putIfAbsent("jna.tmpdir", System.getProperty("java.io.tmpdir"));
    }
    // With a library path of its own, JNA does not run ldconfig to look for one.
    System.getProperties().putIfAbsent("jna.platform.library.path", "");
    try {
      Native.register("c");
      return true;
    } catch (LinkageError e) {
      return false;
    }
  }

  private static native NativeLong listxattr(byte[] path, byte[] list, NativeLong size);

  private static native NativeLong getxattr(
      byte[] path, byte[] name, byte[] value, NativeLong size);

  private static native int setxattr(
      byte[] path, byte[] name, byte[] value, NativeLong size, int flags);

  private static native int removexattr(byte[] path, byte[] name);
}
