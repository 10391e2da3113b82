package textfold.lsp;

import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.ServerCapabilities;
import textfold.editor.Analysis;

/** Finds the uses of the name at the cursor. */
final class References extends Feature<ReferenceParams> {
  References() {
    super("references", ReferenceParams.class);
  }

  @Override
  void announce(ServerCapabilities server) {
    server.setReferencesProvider(true);
  }

  @Override
  Object answer(ReferenceParams params, Document document, Analysis analysis) {
    Text text = document.text();
    return analysis
        .definitionAt(text.offset(params.getPosition()))
        .toList()
        .flatMap(
            found -> params.getContext().isIncludeDeclaration() ? found.places() : found.uses())
        .map(place -> new Location(document.uri(), text.range(place)))
        .toJavaList();
  }
}
