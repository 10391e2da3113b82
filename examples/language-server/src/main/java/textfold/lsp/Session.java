package textfold.lsp;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonParser;
import io.vavr.collection.List;
import io.vavr.control.Option;
import io.vavr.control.Try;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.PositionEncodingKind;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import textfold.editor.Editor;

/** One client's conversation, from {@code initialize} to {@code exit}. */
final class Session {
  private enum Stage {
    NEW,
    RUNNING,
    SHUT_DOWN
  }

  private static final Pattern URI = Pattern.compile("\"uri\"\\s*:\\s*(\"[^\"]*\")");
  private static final int SECONDS_TO_FINISH = 3;

  private final Editor<?> editor;
  private final Outbox outbox;
  private final Worker worker;
  private final Documents documents;
  private List<Feature<?>> features = List.empty();
  private Stage stage = Stage.NEW;
  private boolean hasExited;

  Session(Editor<?> editor, Outbox outbox) {
    this.editor = editor;
    this.outbox = outbox;
    worker = new Worker(outbox);
    documents = new Documents(editor, worker, outbox);
  }

  /** Gives the exit code. */
  int run(Frames frames) {
    while (!hasExited) {
      try {
        Option<Frames.Frame> frame = frames.next();
        if (frame.isEmpty()) {
          break;
        }
        frame.get().ends().forEach(this::refuseTooLarge);
        Incoming.read(frame.get().body()).forEach(this::receive);
      } catch (Refusal | OutOfMemoryError e) {
        outbox.refuse(JsonNull.INSTANCE, Refusal.of(e));
      }
    }
    worker.finish(hasExited ? 0 : SECONDS_TO_FINISH);
    documents.abandon();
    outbox.close();
    return stage == Stage.SHUT_DOWN ? 0 : 1;
  }

  /** If the message was an edit, our copy of its document is now wrong. */
  private void refuseTooLarge(String ends) {
    Matcher uri = URI.matcher(ends);
    if (stage == Stage.RUNNING && uri.find()) {
      Try.of(() -> JsonParser.parseString(uri.group(1)).getAsString()).forEach(documents::lose);
    }
    throw new Refusal(
        ResponseErrorCode.InvalidRequest, "the message is too large for the server's memory");
  }

  private void receive(Incoming message) {
    try {
      if (message.method().isEmpty()) {
        throw new Refusal(ResponseErrorCode.InvalidRequest, "the message has no method");
      } else if (message.id().isDefined()) {
        request(message.id().get(), message);
      } else {
        notification(message);
      }
    } catch (RuntimeException | Error e) {
      if (message.id().isDefined()) {
        outbox.refuse(message.id().get(), Refusal.of(e));
      } else {
        outbox.log(Refusal.of(e).error().getMessage());
      }
    }
  }

  private void request(JsonElement id, Incoming message) {
    String method = message.method();
    if (stage == Stage.NEW && method.equals("initialize")) {
      outbox.answer(id, initialize(new Capabilities(message.params())));
    } else if (stage == Stage.NEW) {
      throw new Refusal(ResponseErrorCode.ServerNotInitialized, "initialize must come first");
    } else if (stage == Stage.SHUT_DOWN) {
      throw new Refusal(ResponseErrorCode.InvalidRequest, "the server has shut down");
    } else if (method.equals("initialize")) {
      throw new Refusal(ResponseErrorCode.InvalidRequest, "the server is initialized already");
    } else if (method.equals("shutdown")) {
      stage = Stage.SHUT_DOWN;
      worker.finish(SECONDS_TO_FINISH);
      documents.abandon();
      outbox.answer(id, null);
    } else {
      ask(
          id,
          message,
          features
              .find(feature -> feature.method().equals(method))
              .getOrElseThrow(
                  () -> new Refusal(ResponseErrorCode.MethodNotFound, "unknown method " + method)));
    }
  }

  private <P> void ask(JsonElement id, Incoming message, Feature<P> feature) {
    P params = message.paramsAs(feature.paramsType());
    Document document = documents.get(message.uri());
    worker.answer(
        id,
        document,
        () ->
            document
                .analysis()
                .fold(
                    feature::withoutAnalysis,
                    analysis -> feature.answer(params, document, analysis)));
  }

  private void notification(Incoming message) {
    hasExited = message.method().equals("exit");
    if (stage != Stage.RUNNING) {
      return;
    }
    switch (message.method()) {
      case "textDocument/didOpen" ->
          documents.open(message.paramsAs(DidOpenTextDocumentParams.class));
      case "textDocument/didChange" ->
          documents.change(message.paramsAs(DidChangeTextDocumentParams.class));
      case "textDocument/didClose" ->
          documents.close(message.paramsAs(DidCloseTextDocumentParams.class));
      case "$/cancelRequest" -> worker.cancel(message.params().getAsJsonObject().get("id"));
      default -> {}
    }
  }

  private InitializeResult initialize(Capabilities client) {
    features = Feature.allOf(editor, client);
    TextDocumentSyncOptions sync = new TextDocumentSyncOptions();
    sync.setOpenClose(true);
    sync.setChange(TextDocumentSyncKind.Incremental);
    ServerCapabilities server = new ServerCapabilities();
    server.setTextDocumentSync(sync);
    server.setPositionEncoding(PositionEncodingKind.UTF16);
    features.forEach(feature -> feature.announce(server));
    stage = Stage.RUNNING;
    return new InitializeResult(server, new ServerInfo("textfold"));
  }
}
