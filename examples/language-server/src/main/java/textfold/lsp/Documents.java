package textfold.lsp;

import io.vavr.control.Option;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;
import textfold.editor.Editor;

/** Keeps the newest version of each open document, and has its errors published. */
final class Documents {
  private final Editor<?> editor;
  private final Worker worker;
  private final Outbox outbox;
  private final java.util.Map<String, Document> open = new java.util.HashMap<>();

  Documents(Editor<?> editor, Worker worker, Outbox outbox) {
    this.editor = editor;
    this.worker = worker;
    this.outbox = outbox;
  }

  Document get(String uri) {
    Document document = open.get(uri);
    if (document == null) {
      throw new Refusal(ResponseErrorCode.InvalidParams, uri + " is not open");
    }
    return document;
  }

  void open(DidOpenTextDocumentParams params) {
    TextDocumentItem item = params.getTextDocument();
    put(item.getUri(), item.getVersion(), Option.some(new Text(item.getText())));
  }

  void change(DidChangeTextDocumentParams params) {
    String uri = params.getTextDocument().getUri();
    Option<Text> text = get(uri).knownText();
    try {
      for (TextDocumentContentChangeEvent change : params.getContentChanges()) {
        text =
            change.getRange() == null
                ? Option.some(new Text(change.getText()))
                : text.map(old -> old.replace(change.getRange(), change.getText()));
      }
    } catch (OutOfMemoryError e) {
      text = Option.none();
    }
    put(uri, params.getTextDocument().getVersion(), text);
  }

  /** Notes that the text at {@code uri} is unknown until the client sends all of it again. */
  void lose(String uri) {
    put(uri, null, Option.none());
  }

  void close(DidCloseTextDocumentParams params) {
    String uri = params.getTextDocument().getUri();
    drop(get(uri));
    open.remove(uri);
    outbox.publish(new PublishDiagnosticsParams(uri, java.util.List.of()));
  }

  /** Stops all work, at the end of a session. */
  void abandon() {
    open.values().forEach(this::drop);
    open.clear();
  }

  private void put(String uri, @Nullable Integer version, Option<Text> text) {
    Document document = new Document(editor, uri, version, text);
    Option.of(open.put(uri, document)).forEach(this::drop);
    worker.run(document, () -> publish(document, Diagnostics.of(document)));
  }

  // These two share a lock, so that old errors never follow a newer version or a close.
  private synchronized void drop(Document document) {
    worker.drop(document);
  }

  private synchronized void publish(Document document, PublishDiagnosticsParams diagnostics) {
    if (!document.isOutdated()) {
      outbox.publish(diagnostics);
    }
  }
}
