package textfold.parse.internal.text;

import io.vavr.control.Option;
import textfold.internal.Utf16;
import textfold.text.Show;
import textfold.text.Splits;

/** Makes a piece of input safe and short enough to stand in a message. */
public final class MessageQuotes {
  /** The most characters of input that a message repeats. */
  public static final int LONGEST = 32;

  private static final int LONGEST_REASON = 200;

  private MessageQuotes() {}

  /** {@code text} in double quotes, clipped, with what cannot be seen escaped. */
  public static String quote(CharSequence text) {
    StringBuilder out = new StringBuilder("\"");
    int at = 0;
    for (int shown = 0; shown < LONGEST && at < text.length(); shown++) {
      int c = Character.codePointAt(text, at);
      at += Character.charCount(c);
      if (c == '"') {
        out.append("\\\"");
      } else if (c == '\\' || isInvisible(c)) {
        String literal = Show.showChar(c);
        out.append(literal, 1, literal.length() - 1);
      } else {
        out.appendCodePoint(c);
      }
    }
    return out.append(at < text.length() ? "...\"" : "\"").toString();
  }

  /** Whether printing {@code c} would show nothing, or could drive a terminal. */
  public static boolean isInvisible(int c) {
    return Character.isISOControl(c) || Utf16.isSurrogate(c) || c == 0xFEFF || c == 0x200B;
  }

  /** Describes, in one line, an exception that a function in the grammar threw. */
  public static String describe(Throwable cause) {
    String reason = Splits.unwords(Splits.words(cause.toString()));
    return reason.length() > LONGEST_REASON ? reason.substring(0, LONGEST_REASON) + "..." : reason;
  }

  /** The text that {@code name} quotes, if it is one whole quotation with simple escapes. */
  public static Option<String> unquote(String name) {
    StringBuilder text = new StringBuilder();
    for (int at = 1; at > 0 && at < name.length() - 1; ) {
      char c = name.charAt(at++);
      if (c == '\\') {
        at = StringEscapes.decode(name, at, text::appendCodePoint);
      } else {
        text.append(c);
      }
    }
    return Option.when(!text.isEmpty() && quote(text).equals(name), text::toString);
  }
}
