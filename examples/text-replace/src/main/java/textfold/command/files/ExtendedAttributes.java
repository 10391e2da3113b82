package textfold.command.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.sun.jna.Native;
import com.sun.jna.NativeLong;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Linux's extended attributes, one of which is the access control list. Java can copy them only
 * with the whole file, and cannot remove a list that a new file inherits from its folder.
 */
final class ExtendedAttributes {
  private static final String ACL = "system.posix_acl_access";

  /** The kernel's limit on a value, and on a list of names. */
  private static final int LARGEST = 1 << 16;

  private static final boolean AVAILABLE = load();

  private ExtendedAttributes() {}

  /** False on other systems, and where native code cannot be loaded. */
  static boolean areAvailable() {
    return AVAILABLE;
  }

  /** The system's own attributes are copied if it allows; those that vouch for the text are not. */
  static void copyAllButAcl(Path from, Path to) throws IOException {
    byte[] list = new byte[LARGEST];
    int size = listxattr(bytesOf(from), list, new NativeLong(LARGEST)).intValue();
    for (String name : new String(list, 0, Math.max(size, 0), ISO_8859_1).split("\0", -1)) {
      boolean kept =
          switch (name) {
            case "", ACL, "security.capability", "security.ima", "security.evm" -> false;
            default -> true;
          };
      byte[] value = kept ? get(from, name) : null;
      if (value != null && !set(to, name, value) && name.startsWith("user.")) {
        throw new IOException("its attribute " + name + " cannot be kept");
      }
    }
  }

  static byte @Nullable [] aclOf(Path file) {
    return get(file, ACL);
  }

  /** Sets the list, or removes it if {@code acl} is null. */
  static void setAcl(Path file, byte @Nullable [] acl) throws IOException {
    boolean done =
        acl == null
            ? aclOf(file) == null || removexattr(bytesOf(file), terminated(ACL)) == 0
            : set(file, ACL, acl);
    if (!done) {
      throw new IOException("its access control list cannot be kept");
    }
  }

  private static byte @Nullable [] get(Path file, String name) {
    byte[] value = new byte[LARGEST];
    int size = getxattr(bytesOf(file), terminated(name), value, new NativeLong(LARGEST)).intValue();
    return size < 0 ? null : Arrays.copyOf(value, size);
  }

  private static boolean set(Path file, String name, byte[] value) {
    return setxattr(bytesOf(file), terminated(name), value, new NativeLong(value.length), 0) == 0;
  }

  /** Only a path's URI keeps the bytes of a name that the locale cannot decode. */
  private static byte[] bytesOf(Path file) {
    return terminated(URLDecoder.decode(file.toUri().getRawPath().replace("+", "%2B"), ISO_8859_1));
  }

  private static byte[] terminated(String bytes) {
    return (bytes + "\0").getBytes(ISO_8859_1);
  }

  private static boolean load() {
    if (!"Linux".equals(System.getProperty("os.name"))) {
      return false;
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
