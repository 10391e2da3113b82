package textfold.parse.internal;

import java.io.Serial;

/** Ends a parse past every enclosing alternative, which in jparsec only an exception can. */
public final class Abort extends RuntimeException {
  @Serial private static final long serialVersionUID = 1;

  /** What is wrong with a grammar that recurses before it has read anything. */
  public static final String LEFT_RECURSION =
      "a rule of the grammar calls itself here without reading anything";

  /** Where the text at fault starts, in UTF-16 units. */
  public final int start;

  /** Where that text ends. */
  public final int end;

  /** What is wrong with it. */
  public final String reason;

  /** Blames the text from {@code start} to {@code end}. */
  public Abort(int start, int end, String reason) {
    super(reason, null, false, false);
    this.start = start;
    this.end = end;
    this.reason = reason;
  }

  /** Blames the quote at {@code start} for having no partner. */
  public static Abort unclosedQuote(int start) {
    return new Abort(start, start + 1, "this quote is never closed");
  }

  /** Blames the {@code opener} at {@code start} for having no {@code closer}. */
  public static Abort unclosed(int start, String opener, String closer) {
    return new Abort(
        start,
        start + opener.length(),
        MessageQuotes.quote(opener) + " is never closed: expecting " + MessageQuotes.quote(closer));
  }
}
