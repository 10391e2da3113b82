package textfold.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import io.vavr.collection.List;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.util.ArrayList;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;

/** LSP4J's client, with one document. */
final class Client implements LanguageClient, AutoCloseable {
  static final String URI = "untitled:a";
  static final TextDocumentIdentifier ID = new TextDocumentIdentifier(URI);
  static final String MODERN =
      """
      {"workspace": {"workspaceEdit": {"documentChanges": true}},
       "textDocument": {
         "codeAction": {"codeActionLiteralSupport": {}, "isPreferredSupport": true},
         "documentSymbol": {"hierarchicalDocumentSymbolSupport": true},
         "foldingRange": {"lineFoldingOnly": true, "rangeLimit": 2},
         "rename": {"prepareSupport": true},
         "semanticTokens": {"multilineTokenSupport": true}}}
      """;

  final LanguageServer server;
  final TextDocumentService documents;
  final ServerCapabilities offered;
  final BlockingQueue<PublishDiagnosticsParams> published = new LinkedBlockingQueue<>();
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final OutputStream out;
  private int version;

  @SuppressWarnings("FutureReturnValueIgnored")
  Client(InputStream in, OutputStream out, String capabilities) {
    this.out = out;
    var launcher = LSPLauncher.createClientLauncher(this, in, out, threads, consumer -> consumer);
    launcher.startListening();
    server = launcher.getRemoteProxy();
    documents = server.getTextDocumentService();
    InitializeParams params = new InitializeParams();
    params.setCapabilities(
        new MessageJsonHandler(java.util.Map.of())
            .getGson()
            .fromJson(capabilities, ClientCapabilities.class));
    offered = server.initialize(params).join().getCapabilities();
    server.initialized(new InitializedParams());
  }

  static Client of(Server server, String capabilities) throws IOException {
    Pipe up = Pipe.open();
    Pipe down = Pipe.open();
    new Thread(
            () -> {
              try (var in = Channels.newInputStream(up.source());
                  var out = Channels.newOutputStream(down.sink())) {
                server.serveOn(in, out);
              } catch (IOException e) {
                throw new UncheckedIOException(e);
              }
            })
        .start();
    return new Client(
        Channels.newInputStream(down.source()), Channels.newOutputStream(up.sink()), capabilities);
  }

  void open(String text) {
    documents.didOpen(
        new DidOpenTextDocumentParams(new TextDocumentItem(URI, "any", ++version, text)));
  }

  /** A null range stands for the whole text. */
  void change(Range range, String text) {
    documents.didChange(
        new DidChangeTextDocumentParams(
            new VersionedTextDocumentIdentifier(URI, ++version),
            java.util.List.of(new TextDocumentContentChangeEvent(range, text))));
  }

  /** Waits for those of the newest version. */
  List<Diagnostic> errors() throws InterruptedException {
    while (true) {
      PublishDiagnosticsParams next = published.take();
      if (next.getVersion() == version) {
        return List.ofAll(next.getDiagnostics());
      }
    }
  }

  /** Each as "line:column+length type". */
  List<String> tokens() {
    var data = documents.semanticTokensFull(new SemanticTokensParams(ID)).join().getData();
    var types = offered.getSemanticTokensProvider().getLegend().getTokenTypes();
    ArrayList<String> tokens = new ArrayList<>();
    for (int i = 0, line = 0, column = 0; i < data.size(); i += 5) {
      line += data.get(i);
      column = data.get(i + 1) + (data.get(i) == 0 ? column : 0);
      tokens.add(line + ":" + column + "+" + data.get(i + 2) + " " + types.get(data.get(i + 3)));
    }
    return List.ofAll(tokens);
  }

  CompletableFuture<java.util.List<? extends TextEdit>> format() {
    return documents.formatting(new DocumentFormattingParams(ID, new FormattingOptions(4, true)));
  }

  static Range range(int line, int column, int endLine, int endColumn) {
    return new Range(new Position(line, column), new Position(endLine, endColumn));
  }

  /** The code and the message of the error that {@code request} must end in. */
  static String refusal(CompletableFuture<?> request) {
    Throwable thrown = request.handle((result, fault) -> fault).join();
    assertThat(thrown).isInstanceOf(ResponseErrorException.class);
    return ((ResponseErrorException) thrown).getResponseError().getCode()
        + " "
        + thrown.getMessage();
  }

  @Override
  public void publishDiagnostics(PublishDiagnosticsParams diagnostics) {
    published.add(diagnostics);
  }

  @Override
  public void telemetryEvent(Object object) {}

  @Override
  public void showMessage(MessageParams message) {}

  @Override
  public CompletableFuture<MessageActionItem> showMessageRequest(ShowMessageRequestParams request) {
    return CompletableFuture.completedFuture(null);
  }

  @Override
  public void logMessage(MessageParams message) {}

  @Override
  public void close() throws IOException {
    out.close();
    threads.shutdown();
  }
}
