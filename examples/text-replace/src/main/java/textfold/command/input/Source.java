package textfold.command.input;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.OptionalLong;
import textfold.command.terminal.Failure;
import textfold.command.terminal.Terminal;

/**
 * Something to read.
 *
 * @param name what messages call it
 * @param path where it is: a real path if it was found in a folder, and for standard input a name
 *     that only some systems have
 */
public record Source(String name, Path path, Origin origin) {
  /** The argument that stands for standard input or output. */
  public static final String DASH = "-";

  /** How a source came to be an input. */
  public enum Origin {
    STANDARD_INPUT,
    ARGUMENT,
    FOLDER
  }

  /** The source that an argument names. */
  public static Source named(String argument, Terminal terminal) throws Failure {
    if (argument.equals(DASH)) {
      return new Source("(standard input)", Path.of("/dev/stdin"), Origin.STANDARD_INPUT);
    }
    if (argument.isEmpty()) {
      throw new Failure("a file's name is empty");
    }
    return new Source(
        argument, terminal.folder().resolve(FileNames.parse(argument)), Origin.ARGUMENT);
  }

  public boolean isStandardInput() {
    return origin == Origin.STANDARD_INPUT;
  }

  /** The size of a regular file; none for what may keep its reader waiting, or is missing. */
  public OptionalLong size() {
    try {
      var file = Files.readAttributes(path, BasicFileAttributes.class);
      return file.isRegularFile() && !isStandardInput()
          ? OptionalLong.of(file.size())
          : OptionalLong.empty();
    } catch (IOException e) {
      return OptionalLong.empty(); // Whoever opens it will say what is wrong.
    }
  }

  public boolean isFolder() {
    return !isStandardInput() && Files.isDirectory(path);
  }

  /** Whether this is the regular file at {@code other}, by any of its names and links. */
  public boolean isSameFile(Path other) {
    try {
      return Files.isRegularFile(other) && Files.isSameFile(path, other);
    } catch (IOException e) {
      return false; // Whoever opens it will say what is wrong.
    }
  }

  /** The absolute path without links, if there is such a file. */
  public Path realPath() {
    try {
      return origin == Origin.FOLDER ? path : path.toRealPath();
    } catch (IOException e) {
      return path;
    }
  }

  /** The way to the file itself from the working folder, as a patch must give it. */
  public String nameInPatch(Path workingFolder) throws IOException {
    if (isStandardInput() || !Files.isRegularFile(path)) {
      return name;
    }
    Path here = workingFolder.resolve(FileNames.parse(".")).toRealPath();
    Path file = realPath();
    Path way = here.getRoot().equals(file.getRoot()) ? here.relativize(file) : file;
    if (!FileNames.isUtf8(way)) {
      throw new Failure(name + ": a diff cannot show this file's name; try --check");
    }
    return FileNames.textOf(way);
  }
}
