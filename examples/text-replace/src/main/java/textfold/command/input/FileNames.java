package textfold.command.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static textfold.text.Basics.isAscii;

import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.StringJoiner;
import textfold.command.terminal.Failure;

/**
 * File names, whatever the locale. Java decodes a name by the locale, and puts U+FFFD for the bytes
 * that it cannot. A {@link Path} that came from the system still holds them.
 */
public final class FileNames {
  private static final char GARBLED = '\ufffd';

  private FileNames() {}

  /** The path's own bytes, one in each char, with {@code /} between its names. */
  public static String bytesOf(Path path) {
    String text = withSlashes(path);
    if (isAscii(text)) {
      return text;
    }
    Path root = path.getRoot();
    StringJoiner bytes = new StringJoiner("/", root == null ? "" : withSlashes(root), "");
    for (Path name : path) {
      // Only a URI gives the bytes out.
      String uri = name.toUri().toASCIIString();
      int end = uri.length() - (uri.endsWith("/") ? 1 : 0);
      String last = uri.substring(uri.lastIndexOf('/', end - 1) + 1, end);
      bytes.add(URLDecoder.decode(last.replace("+", "%2B"), ISO_8859_1));
    }
    return bytes.toString();
  }

  /** The path as text, with {@code /} between its names. It is read as UTF-8 if it can be. */
  public static String textOf(Path path) {
    String text = withSlashes(path);
    if (isAscii(text)) {
      return text;
    }
    String utf8 = new String(bytesOf(path).getBytes(ISO_8859_1), UTF_8);
    return utf8.indexOf(GARBLED) < 0 ? utf8 : text;
  }

  /** Whether the path's bytes are UTF-8. */
  static boolean isUtf8(Path path) {
    return bytesOf(path).equals(new String(textOf(path).getBytes(UTF_8), ISO_8859_1));
  }

  /** Whether the path survives as a string, which is how another program must be told of it. */
  public static boolean canBePassed(Path path) {
    return path.toString().indexOf(GARBLED) < 0;
  }

  /** The path that the user typed. */
  public static Path parse(String argument) throws Failure {
    Path path;
    try {
      path = Path.of(argument);
    } catch (InvalidPathException e) {
      throw argument.indexOf(GARBLED) >= 0
          ? garbled(argument)
          : new Failure(argument + ": " + e.getReason());
    }
    if (argument.indexOf(GARBLED) >= 0 && !Files.exists(path)) {
      throw garbled(argument);
    } else if (!path.isAbsolute()
        && System.getProperty("user.dir").indexOf(GARBLED) >= 0
        && !Files.exists(Path.of("."))) {
      throw new Failure(
          argument
              + ": the working folder's name "
              + isNotValid()
              + "use a UTF-8 locale (LC_ALL=C.UTF-8), or rename the folder");
    }
    return path;
  }

  private static Failure garbled(String name) {
    return new Failure(
        name
            + ": this name "
            + isNotValid()
            + "use a UTF-8 locale (LC_ALL=C.UTF-8), rename the file, or name its folder");
  }

  private static String isNotValid() {
    return "is not valid in the locale's encoding, "
        + System.getProperty("sun.jnu.encoding")
        + "; ";
  }

  private static String withSlashes(Path path) {
    return path.toString().replace(path.getFileSystem().getSeparator(), "/");
  }
}
