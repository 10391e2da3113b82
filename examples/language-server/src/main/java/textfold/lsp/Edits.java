package textfold.lsp;

import io.vavr.collection.List;
import org.eclipse.lsp4j.TextDocumentEdit;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import textfold.editor.Span;
import textfold.parse.ParseError;

/** Writes edits for the client, with the version that they are for if it can check that. */
final class Edits {
  private Edits() {}

  static WorkspaceEdit of(List<ParseError.Edit> edits, Document document, Capabilities client) {
    Text text = document.text();
    var changes =
        edits
            .map(
                edit ->
                    new TextEdit(
                        text.range(new Span(edit.start(), edit.end())), edit.replacement()))
            .toJavaList();
    if (!client.has("workspace.workspaceEdit.documentChanges")) {
      return new WorkspaceEdit(java.util.Map.of(document.uri(), changes));
    }
    var version = new VersionedTextDocumentIdentifier(document.uri(), document.version());
    return new WorkspaceEdit(
        java.util.List.of(Either.forLeft(new TextDocumentEdit(version, changes))));
  }
}
