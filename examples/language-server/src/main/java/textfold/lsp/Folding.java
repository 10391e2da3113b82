package textfold.lsp;

import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.ServerCapabilities;
import textfold.editor.Analysis;
import textfold.editor.Span;

/** Folds brackets, indented blocks and comments. */
final class Folding extends Feature<FoldingRangeRequestParams> {
  private final boolean foldsWholeLines;
  private final int limit;

  Folding(Capabilities client) {
    super("foldingRange", FoldingRangeRequestParams.class);
    foldsWholeLines = client.has("textDocument.foldingRange.lineFoldingOnly");
    limit = client.number("textDocument.foldingRange.rangeLimit").getOrElse(Integer.MAX_VALUE);
  }

  @Override
  void announce(ServerCapabilities server) {
    server.setFoldingRangeProvider(true);
  }

  @Override
  Object answer(FoldingRangeRequestParams params, Document document, Analysis analysis) {
    return analysis
        .folds()
        .map(span -> fold(span, document.text()))
        .filter(fold -> fold.getStartLine() < fold.getEndLine())
        .distinct()
        .take(limit)
        .toJavaList();
  }

  private FoldingRange fold(Span span, Text text) {
    Position start = text.position(span.start());
    Position end = text.position(span.end());
    FoldingRange fold = new FoldingRange(start.getLine(), end.getLine());
    if (!foldsWholeLines) {
      fold.setStartCharacter(start.getCharacter());
      fold.setEndCharacter(end.getCharacter());
    } else if (end.getCharacter() == 0
        || !text.content().substring(text.offset(end), text.endOf(end.getLine())).isBlank()) {
      // What follows on the last line, such as an "else", stays in sight.
      fold.setEndLine(end.getLine() - 1);
    }
    return fold;
  }
}
