package textfold.lsp;

import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.jspecify.annotations.Nullable;
import textfold.editor.Analysis;
import textfold.editor.Definition;

/** Says which name a rename would change, before the user is asked for the new one. */
final class PrepareRename extends Feature<PrepareRenameParams> {
  private final boolean isUnderstood;

  PrepareRename(Capabilities client) {
    super("prepareRename", PrepareRenameParams.class);
    isUnderstood = client.has("textDocument.rename.prepareSupport");
  }

  @Override
  void announce(ServerCapabilities server) {
    if (isUnderstood) {
      server.setRenameProvider(new RenameOptions(true));
    }
  }

  @Override
  @Nullable Object answer(PrepareRenameParams params, Document document, Analysis analysis) {
    int cursor = document.text().offset(params.getPosition());
    return analysis
        .definitionAt(cursor)
        .toList()
        .flatMap(Definition::places)
        .find(place -> place.start() <= cursor && cursor <= place.end())
        .map(document.text()::range)
        .getOrNull();
  }
}
