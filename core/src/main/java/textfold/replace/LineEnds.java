package textfold.replace;

/** Finds out how a text ends its lines, so that prose rules can write theirs in the same way. */
final class LineEnds {
  private LineEnds() {}

  static boolean occurIn(String text) {
    return text.indexOf('\n') >= 0 || text.indexOf('\r') >= 0;
  }

  /** The first line end in {@code text}, or else LF. */
  static String firstIn(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) == '\n') {
        return "\n";
      } else if (text.charAt(i) == '\r') {
        return i + 1 < text.length() && text.charAt(i + 1) == '\n' ? "\r\n" : "\r";
      }
    }
    return "\n";
  }

  static String convert(String text, String lineEnd) {
    return text.replace("\r\n", "\n").replace('\r', '\n').replace("\n", lineEnd);
  }
}
