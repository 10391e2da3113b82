package textfold.lsp;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonPrimitive;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import io.vavr.control.Option;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.util.Objects;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.messages.NotificationMessage;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.validation.ReflectiveMessageValidator;

/** A request, which has an {@code id}, or a notification. */
record Incoming(Option<JsonElement> id, String method, JsonElement params) {
  private static final Gson GSON = new MessageJsonHandler(java.util.Map.of()).getGson();

  /**
   * The message in {@code body}, or none if it is a response.
   *
   * @throws Refusal if it is no JSON object
   */
  static Option<Incoming> read(InputStream body) {
    if (!(json(body) instanceof JsonObject message)) {
      throw new Refusal(ResponseErrorCode.InvalidRequest, "a message must be a JSON object");
    } else if (!message.has("method") && (message.has("result") || message.has("error"))) {
      return Option.none();
    }
    String method =
        message.get("method") instanceof JsonPrimitive name && name.isString()
            ? name.getAsString()
            : "";
    return Option.some(
        new Incoming(
            Option.of(message.get("id")),
            method,
            Objects.requireNonNullElse(message.get("params"), JsonNull.INSTANCE)));
  }

  private static JsonElement json(InputStream body) {
    JsonReader reader = new JsonReader(new InputStreamReader(body, UTF_8));
    reader.setStrictness(Strictness.STRICT);
    try {
      JsonElement json = GSON.getAdapter(JsonElement.class).read(reader);
      if (reader.peek() != JsonToken.END_DOCUMENT) {
        throw new IOException("more follows the value");
      }
      return json;
    } catch (IOException | JsonParseException e) {
      throw new Refusal(ResponseErrorCode.ParseError, "the message is not JSON: " + e.getMessage());
    }
  }

  /**
   * The parameters as one of LSP4J's types.
   *
   * @throws Refusal if one is missing or of the wrong type
   */
  <P> P paramsAs(Class<P> type) {
    try {
      P value = GSON.fromJson(params.getAsJsonObject(), type);
      NotificationMessage message = new NotificationMessage();
      message.setMethod(method);
      message.setParams(value);
      new ReflectiveMessageValidator().consume(message);
      return value;
    } catch (RuntimeException e) {
      throw new Refusal(
          ResponseErrorCode.InvalidParams, "wrong params for " + method + ": " + e.getMessage());
    }
  }

  /** The document that valid parameters are about. */
  String uri() {
    return params.getAsJsonObject().getAsJsonObject("textDocument").get("uri").getAsString();
  }
}
