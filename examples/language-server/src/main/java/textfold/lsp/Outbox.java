package textfold.lsp;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.io.OutputStream;
import java.util.concurrent.ThreadPoolExecutor;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.jspecify.annotations.Nullable;

/**
 * Sends messages in order. It has a thread of its own, so that the server goes on reading while a
 * client is busy writing.
 */
final class Outbox {
  private static final Gson GSON = new MessageJsonHandler(java.util.Map.of()).getGson();
  private static final int SECONDS_TO_FLUSH = 5;

  private final OutputStream out;
  private final ThreadPoolExecutor writer = Threads.single("textfold-lsp-output", 0);

  Outbox(OutputStream out) {
    this.out = out;
  }

  void answer(JsonElement id, @Nullable Object result) {
    send("id", id, "result", result);
  }

  void refuse(JsonElement id, Refusal refusal) {
    send("id", id, "error", refusal.error());
  }

  void publish(PublishDiagnosticsParams diagnostics) {
    send("method", new JsonPrimitive("textDocument/publishDiagnostics"), "params", diagnostics);
  }

  void log(String problem) {
    send(
        "method",
        new JsonPrimitive("window/logMessage"),
        "params",
        new MessageParams(MessageType.Error, problem));
  }

  void close() {
    Threads.finish(writer, SECONDS_TO_FLUSH);
  }

  private void send(String key, JsonElement name, String part, @Nullable Object content) {
    JsonObject message = new JsonObject();
    message.addProperty("jsonrpc", "2.0");
    message.add(key, name);
    message.add(part, GSON.toJsonTree(content));
    byte[] body = message.toString().getBytes(UTF_8);
    writer.execute(() -> write(body));
  }

  private void write(byte[] body) {
    try {
      out.write(("Content-Length: " + body.length + "\r\n\r\n").getBytes(UTF_8));
      out.write(body);
      out.flush();
    } catch (IOException gone) {
      // Nobody is left to tell. The session ends when its input does.
    }
  }
}
