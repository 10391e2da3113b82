package textfold.benchmarks.languages;

/** The escapes of strings, for the peers that leave them to the grammar's author. */
final class Escapes {
  private Escapes() {}

  /** What {@code c} stands for after a backslash. */
  static char meaningOf(char c) {
    return switch (c) {
      case 'n' -> '\n';
      case 'r' -> '\r';
      case 't' -> '\t';
      default -> c;
    };
  }

  /** The value of a string, given with its quotes. */
  static String unquote(String literal) {
    int end = literal.length() - 1;
    StringBuilder value = new StringBuilder(end);
    int at = 1;
    while (at < end) {
      char c = literal.charAt(at++);
      value.append(c == '\\' ? meaningOf(literal.charAt(at++)) : c);
    }
    return value.toString();
  }
}
