package textfold.command.warnings;

import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds what is probably not meant as a part of an entry, in a list that has one on each line. */
public final class ListWarnings {
  private static final Pattern SEPARATOR = Pattern.compile("(?<!\\d),|,(?!\\d)|[;\t]|[-=]>");

  /** So many lines do not all have a comma by chance. */
  private static final int FEWEST_ROWS = 3;

  private ListWarnings() {}

  /** What surrounds the entry on {@code line}, such as "the quotes around it"; or null. */
  public static @Nullable String decorationOf(String line) {
    if (Punctuation.isQuoted(line)) {
      return "the quotes around it";
    } else if (line.startsWith("- ") || line.startsWith("* ") || line.startsWith("• ")) {
      return "the bullet before it";
    } else if (line.indexOf('\0') >= 0 || line.contains("\u001b[")) {
      return "the NUL or the terminal's colour codes in it";
    }
    return Punctuation.endsInComment(line) && !Punctuation.isComment(line)
        ? "the comment after it"
        : null;
  }

  /** Why {@code line} of an {@code --except} list probably protects nothing; or null. */
  public static @Nullable String aboutException(String line) {
    String decoration = decorationOf(line);
    if (decoration != null) {
      return "is protected only with " + decoration;
    }
    return !Punctuation.isComment(line) && SEPARATOR.matcher(line).find()
        ? "is protected only as a whole; put each word on a line of its own, with no separator"
        : null;
  }

  /** Whether all the lines have the same separator, where any one of them may have it as text. */
  public static boolean isTable(String text) {
    List<String> top = text.lines().filter(line -> !line.isBlank()).limit(100).toList();
    return !top.isEmpty()
        && List.of(",", ";", "\t").stream()
            .anyMatch(
                separator ->
                    top.stream()
                        .allMatch(
                            line ->
                                top.size() >= FEWEST_ROWS
                                    ? line.contains(separator)
                                    : top.size() > 1 && line.endsWith(separator)));
  }
}
