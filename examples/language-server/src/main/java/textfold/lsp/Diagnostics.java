package textfold.lsp;

import io.vavr.collection.List;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;

/** The errors of a document, which the server sends unasked. */
final class Diagnostics {
  private Diagnostics() {}

  static PublishDiagnosticsParams of(Document document) {
    List<Diagnostic> all =
        document
            .analysis()
            .fold(
                reason -> List.of(error(new Range(new Position(0, 0), new Position(0, 0)), reason)),
                analysis -> analysis.errors().map(each -> of(each, document.text())));
    return new PublishDiagnosticsParams(document.uri(), all.toJavaList(), document.version());
  }

  static Diagnostic of(textfold.editor.Diagnostic mistake, Text text) {
    return error(text.range(mistake.span()), mistake.message());
  }

  private static Diagnostic error(Range range, String message) {
    return new Diagnostic(range, message, DiagnosticSeverity.Error, "textfold");
  }
}
