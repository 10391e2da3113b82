package textfold.lsp;

import io.vavr.Lazy;
import io.vavr.control.Either;
import io.vavr.control.Option;
import org.jspecify.annotations.Nullable;
import textfold.editor.Analysis;
import textfold.editor.Editor;

/** One version of a document, which is analysed at most once. */
final class Document {
  /** In UTF-16 units. */
  static final int LONGEST = 1_000_000;

  private final Editor<?> editor;
  private final String uri;
  private final @Nullable Integer version;
  private final Option<Text> text;
  private final Lazy<Either<String, Analysis>> analysis = Lazy.of(this::analyse);
  private volatile boolean isOutdated;

  Document(Editor<?> editor, String uri, @Nullable Integer version, Option<Text> text) {
    this.editor = editor;
    this.uri = uri;
    this.version = version;
    this.text = text;
  }

  String uri() {
    return uri;
  }

  @Nullable Integer version() {
    return version;
  }

  /** None if the text did not fit in memory. */
  Option<Text> knownText() {
    return text;
  }

  /** For a document that has an analysis. */
  Text text() {
    return text.get();
  }

  /** The analysis, or the reason why there is none. Only the worker's thread calls this. */
  Either<String, Analysis> analysis() {
    return analysis.get();
  }

  void outdate() {
    isOutdated = true;
  }

  boolean isOutdated() {
    return isOutdated;
  }

  private Either<String, Analysis> analyse() {
    if (text.isEmpty()) {
      return Either.left(
          "the text is too large for the server's memory; open it again once it is within the limit of "
              + LONGEST
              + " UTF-16 units");
    }
    String content = text().content();
    if (content.length() > LONGEST) {
      return Either.left(
          "the text is too large to analyse: it has "
              + content.length()
              + " UTF-16 units, and the limit is "
              + LONGEST);
    }
    try {
      return Either.right(editor.analyseUnless(this::isOutdated, content));
    } catch (Throwable fault) {
      if (!isOutdated) {
        fault.printStackTrace(System.err);
      }
      return Either.left("the analysis failed with " + fault);
    }
  }
}
