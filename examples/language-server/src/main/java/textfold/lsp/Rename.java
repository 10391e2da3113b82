package textfold.lsp;

import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.ServerCapabilities;
import textfold.editor.Analysis;

/** Renames a definition and its uses, or says why not. */
final class Rename extends Feature<RenameParams> {
  private final Capabilities client;

  Rename(Capabilities client) {
    super("rename", RenameParams.class);
    this.client = client;
  }

  @Override
  void announce(ServerCapabilities server) {
    // PrepareRename announces both in one entry.
    if (server.getRenameProvider() == null) {
      server.setRenameProvider(true);
    }
  }

  @Override
  Object answer(RenameParams params, Document document, Analysis analysis) {
    return Edits.of(
        analysis
            .rename(document.text().offset(params.getPosition()), params.getNewName())
            .getOrElseThrow(Refusal::because),
        document,
        client);
  }

  @Override
  Object withoutAnalysis(String reason) {
    throw Refusal.because(reason);
  }
}
