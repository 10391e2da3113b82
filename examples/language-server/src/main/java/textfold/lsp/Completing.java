package textfold.lsp;

import java.util.Locale;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import textfold.editor.Analysis;
import textfold.editor.Completions;
import textfold.editor.Span;

/** Offers what can be typed. A label, such as "a number", comes last and inserts nothing. */
final class Completing extends Feature<CompletionParams> {
  private final Capabilities client;

  Completing(Capabilities client) {
    super("completion", CompletionParams.class);
    this.client = client;
  }

  @Override
  void announce(ServerCapabilities server) {
    server.setCompletionProvider(new CompletionOptions());
  }

  @Override
  Object answer(CompletionParams params, Document document, Analysis analysis) {
    Text text = document.text();
    int cursor = text.offset(params.getPosition());
    Completions found = analysis.completionsAt(cursor);
    Range here = text.range(new Span(cursor, cursor));
    var items =
        found
            .items()
            .map(
                each ->
                    item(
                        each.text(),
                        kindOf(each.kind()),
                        new TextEdit(text.range(each.replaces()), each.text())))
            .appendAll(
                found
                    .labels()
                    .map(
                        label ->
                            item(
                                "<" + label + ">",
                                CompletionItemKind.Text,
                                new TextEdit(here, ""))))
            .toJavaList();
    for (int i = 0; i < items.size(); i++) {
      items.get(i).setSortText(String.format(Locale.ROOT, "%06d", i));
    }
    // The list depends on the letters before the cursor, so the client must ask again.
    return new CompletionList(true, items);
  }

  private static CompletionItem item(String label, CompletionItemKind kind, TextEdit edit) {
    CompletionItem item = new CompletionItem(label);
    item.setKind(kind);
    item.setTextEdit(Either.forLeft(edit));
    return item;
  }

  private CompletionItemKind kindOf(String name) {
    CompletionItemKind kind = Kinds.named(name, CompletionItemKind.Variable);
    return client.knowsKind("textDocument.completion.completionItemKind", kind.getValue())
        ? kind
        : CompletionItemKind.Text;
  }
}
