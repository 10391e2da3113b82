package textfold.lsp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static textfold.text.Splits.splitOn;

import com.google.gson.JsonParser;
import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.util.concurrent.CompletableFuture;
import org.jparsec.Parser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import textfold.editor.Editor;
import textfold.parse.Lexer;

/** Sends what LSP4J's client would not. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ProtocolTest {
  private static final Parser<String> WORD = Lexer.standard().identifier();
  private static final String START = frame("{'id':0,'method':'initialize','params':{}}");
  private static final String SHUTDOWN = frame("{'id':'last','method':'shutdown'}");
  private static final String EXIT = frame("{'method':'exit'}");

  private static String frame(String json) {
    return "Content-Length: " + json.getBytes(UTF_8).length + "\r\n\r\n" + json.replace('\'', '"');
  }

  private static String open(String text) {
    return frame(
        "{'method':'textDocument/didOpen','params':{'textDocument':{'languageId':'','version':1,'text':'"
            + text
            + "','uri':'u'}}}");
  }

  private static InputStream stream(String input) {
    return new ByteArrayInputStream(input.getBytes(UTF_8));
  }

  /** Each response as its id and its error's code, and last the exit code. */
  private static String outcome(String input) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    int code = Server.of(WORD).serveOn(stream(input), out);
    return splitOn("Content-Length: ", out.toString(UTF_8))
        .tail()
        .map(each -> JsonParser.parseString(each.substring(each.indexOf('{'))).getAsJsonObject())
        .filter(each -> each.has("id"))
        .map(
            each ->
                each.get("id").toString().replace("\"", "")
                    + (each.has("result") ? "" : ":" + each.getAsJsonObject("error").get("code")))
        .append("exit " + code)
        .mkString(" ");
  }

  @Test
  void theExitCodeSaysWhetherShutdownCameFirst() {
    assertThat(outcome(START + SHUTDOWN + EXIT + SHUTDOWN)).isEqualTo("0 last exit 0");
    assertThat(outcome(START + EXIT)).isEqualTo("0 exit 1");
    assertThat(outcome(START + "Content-Length: 9\r\n\r\n{")).isEqualTo("0 exit 1");
    assertThat(outcome(SHUTDOWN + EXIT)).isEqualTo("last:-32002 exit 1");
    assertThat(outcome(START + START + SHUTDOWN + SHUTDOWN))
        .isEqualTo("0 0:-32600 last last:-32600 exit 0");
  }

  static List<Tuple2<String, String>> badMessages() {
    return List.of(
        Tuple.of(frame("{'id':1,"), "null:-32700 "),
        Tuple.of(frame("{} {}"), "null:-32700 "),
        Tuple.of(frame(""), "null:-32700 "),
        Tuple.of(frame("[".repeat(100_000)), "null:-32700 "),
        Tuple.of(frame("[]"), "null:-32600 "),
        Tuple.of(frame("{'id':1,'method':7}"), "1:-32600 "),
        Tuple.of(frame("{'id':1,'result':null}"), ""),
        Tuple.of(frame("{'id':1,'method':'$/what'}"), "1:-32601 "),
        Tuple.of(frame("{'method':'what'}"), ""),
        Tuple.of(frame("{'id':1,'method':'textDocument/completion'}"), "1:-32602 "),
        Tuple.of(
            frame("{'id':1,'method':'textDocument/completion','params':{'position':3}}"),
            "1:-32602 "),
        Tuple.of(
            frame(
                "{'id':1,'method':'textDocument/completion','params':{'textDocument':{'uri':'u'}}}"),
            "1:-32602 "),
        Tuple.of(frame("{'method':'textDocument/didChange','params':{}}"), ""),
        Tuple.of(frame("{'method':'$/cancelRequest','params':{}}"), ""),
        Tuple.of("Content-Length: many\r\n\r\n{}", ""),
        Tuple.of("Content-Length: -2\r\n\r\n{}", ""),
        Tuple.of("Other: 1\r\n\r\n{}", ""),
        Tuple.of("Content-Length: 1\r\n\r\n{}", "null:-32700 "),
        Tuple.of("Content-Length: 99999999999\r\n\r\n{}", "null:-32700 "));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("badMessages")
  void theServerGoesOnAfterABadMessage(Tuple2<String, String> bad) {
    assertThat(outcome(START + open("a") + bad._1() + SHUTDOWN + EXIT))
        .isEqualTo("0 " + bad._2() + "last exit 0");
  }

  @Test
  void aCancelledRequestIsAnsweredOnce() {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Outbox outbox = new Outbox(out);
    Worker worker = new Worker(outbox);
    CompletableFuture<Object> slow = new CompletableFuture<>();
    worker.answer(
        JsonParser.parseString("1"),
        new Document(Editor.of(WORD), "u", 1, Option.none()),
        slow::join);
    worker.cancel(JsonParser.parseString("1"));
    slow.complete("late");
    worker.finish(30);
    outbox.close();
    assertThat(out.toString(UTF_8)).containsOnlyOnce("-32800").doesNotContain("result");
  }

  @Test
  void aTextThatDoesNotFitInMemoryGetsAnError() {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    new Session(Editor.of(WORD), new Outbox(out))
        .run(new Frames(stream(START + open("a".repeat(50_000)) + SHUTDOWN), 10_000));
    assertThat(out.toString(UTF_8))
        .contains("the text is too large for the server's memory", "\"last\",\"result\":null");
  }
}
