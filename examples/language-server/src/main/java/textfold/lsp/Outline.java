package textfold.lsp;

import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.SymbolKind;
import textfold.editor.Analysis;
import textfold.editor.Definition;
import textfold.editor.Span;

/** Lists the names that a document defines. */
final class Outline extends Feature<DocumentSymbolParams> {
  private final Capabilities client;

  Outline(Capabilities client) {
    super("documentSymbol", DocumentSymbolParams.class);
    this.client = client;
  }

  @Override
  void announce(ServerCapabilities server) {
    server.setDocumentSymbolProvider(true);
  }

  @Override
  Object answer(DocumentSymbolParams params, Document document, Analysis analysis) {
    return analysis.definitions().map(each -> symbol(each, document)).toJavaList();
  }

  @SuppressWarnings("deprecation") // Some clients know only SymbolInformation.
  private Object symbol(Definition definition, Document document) {
    String name = definition.name().value();
    Range range = document.text().range(Span.of(definition.name()));
    SymbolKind named = Kinds.named(definition.kind(), SymbolKind.Variable);
    SymbolKind kind =
        client.knowsKind("textDocument.documentSymbol.symbolKind", named.getValue())
            ? named
            : SymbolKind.Variable;
    return client.has("textDocument.documentSymbol.hierarchicalDocumentSymbolSupport")
        ? new DocumentSymbol(name, kind, range, range)
        : new org.eclipse.lsp4j.SymbolInformation(name, kind, new Location(document.uri(), range));
  }
}
