package textfold.lsp;

import io.vavr.collection.List;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SelectionRange;
import org.eclipse.lsp4j.SelectionRangeParams;
import org.eclipse.lsp4j.ServerCapabilities;
import textfold.editor.Analysis;

/** Widens a selection step by step. */
final class Selecting extends Feature<SelectionRangeParams> {
  /** The answer nests once for each step, and JSON readers limit nesting. */
  private static final int MOST_STEPS = 100;

  Selecting() {
    super("selectionRange", SelectionRangeParams.class);
  }

  @Override
  void announce(ServerCapabilities server) {
    server.setSelectionRangeProvider(true);
  }

  @Override
  Object answer(SelectionRangeParams params, Document document, Analysis analysis) {
    Text text = document.text();
    return List.ofAll(params.getPositions())
        .map(position -> nested(analysis.selectionsAt(text.offset(position)).map(text::range)))
        .toJavaList();
  }

  private static SelectionRange nested(List<Range> ranges) {
    return ranges
        .init()
        .take(MOST_STEPS)
        .foldRight(new SelectionRange(ranges.last(), null), SelectionRange::new);
  }
}
