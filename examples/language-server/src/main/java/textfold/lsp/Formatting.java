package textfold.lsp;

import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.TextEdit;
import textfold.editor.Analysis;
import textfold.editor.Span;

/** Formats a whole document and keeps its line ends, or says why not. */
final class Formatting extends Feature<DocumentFormattingParams> {
  Formatting() {
    super("formatting", DocumentFormattingParams.class);
  }

  @Override
  void announce(ServerCapabilities server) {
    server.setDocumentFormattingProvider(true);
  }

  @Override
  Object answer(DocumentFormattingParams params, Document document, Analysis analysis) {
    Text text = document.text();
    String formatted = text.withOwnLineEnds(analysis.formatted().getOrElseThrow(Refusal::because));
    return formatted.equals(text.content())
        ? java.util.List.of()
        : java.util.List.of(
            new TextEdit(text.range(new Span(0, text.content().length())), formatted));
  }

  @Override
  Object withoutAnalysis(String reason) {
    throw Refusal.because(reason);
  }
}
