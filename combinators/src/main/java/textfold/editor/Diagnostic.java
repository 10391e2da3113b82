package textfold.editor;

import io.vavr.control.Option;
import textfold.parse.ParseError;

/** A mistake, with the text to mark. That text is empty only at the end of a line. */
public record Diagnostic(Span span, String message, Option<Fix> fix) {
  /**
   * A quick fix.
   *
   * @param title the edit in words, which say so if it makes up a placeholder
   */
  public record Fix(String title, ParseError.Edit edit) {}
}
