package textfold.lsp;

import com.google.gson.JsonElement;
import com.google.gson.JsonPrimitive;
import io.vavr.collection.List;
import io.vavr.control.Option;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import textfold.Prelude;

/**
 * What the client can do, by paths such as {@code textDocument.rename.prepareSupport}. A part that
 * is missing, or that has a shape from another version of the protocol, counts as "no".
 */
final class Capabilities {
  /** The kinds of symbol and of completion that every client knows are 1 to this. */
  private static final int LAST_BASIC_KIND = 18;

  private final JsonElement params;

  Capabilities(JsonElement initializeParams) {
    if (!initializeParams.isJsonObject()) {
      throw new Refusal(
          ResponseErrorCode.InvalidParams, "the params of initialize must be an object");
    }
    params = initializeParams;
  }

  boolean has(String path) {
    return at(path).exists(value -> value.isJsonObject() || value.equals(new JsonPrimitive(true)));
  }

  Option<Integer> number(String path) {
    return at(path)
        .flatMap(
            value ->
                Option.when(
                    value instanceof JsonPrimitive number && number.isNumber(), value::getAsInt));
  }

  List<String> strings(String path) {
    return at(path)
        .filter(JsonElement::isJsonArray)
        .toList()
        .flatMap(JsonElement::getAsJsonArray)
        .filter(JsonElement::isJsonPrimitive)
        .map(JsonElement::getAsString);
  }

  /** Whether the client knows the kind with this number. One with a set copes with any. */
  boolean knowsKind(String path, int kind) {
    return kind <= LAST_BASIC_KIND || at(path + ".valueSet").isDefined();
  }

  private Option<JsonElement> at(String path) {
    return Prelude.splitOn(".", "capabilities." + path)
        .foldLeft(
            Option.some(params),
            (found, key) ->
                found
                    .filter(JsonElement::isJsonObject)
                    .flatMap(each -> Option.of(each.getAsJsonObject().get(key))));
  }
}
