package textfold.lsp;

import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.ServerCapabilities;
import textfold.editor.Analysis;
import textfold.editor.Span;

/** Finds where the name at the cursor is defined. */
final class GoToDefinition extends Feature<DefinitionParams> {
  GoToDefinition() {
    super("definition", DefinitionParams.class);
  }

  @Override
  void announce(ServerCapabilities server) {
    server.setDefinitionProvider(true);
  }

  @Override
  Object answer(DefinitionParams params, Document document, Analysis analysis) {
    Text text = document.text();
    return analysis
        .definitionAt(text.offset(params.getPosition()))
        .map(found -> new Location(document.uri(), text.range(Span.of(found.name()))))
        .toJavaList();
  }
}
