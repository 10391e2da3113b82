package textfold.lsp;

import static org.assertj.core.api.Assertions.assertThat;
import static textfold.lsp.Client.range;
import static textfold.lsp.Client.refusal;

import io.vavr.collection.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.jparsec.Parser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import textfold.cookbook.languages.Script;
import textfold.editor.Editor;
import textfold.parse.Lexer;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class FaultsTest {
  private static final Lexer LEXER = Lexer.standard();
  private static final Parser<String> WORD = LEXER.whole(LEXER.identifier());

  private static Server calling(Consumer<String> userCode) {
    return Server.from(
        Editor.of(WORD)
            .withErrors(
                word -> {
                  userCode.accept(word);
                  return List.empty();
                })
            .withFormatter((text, word) -> word));
  }

  static List<Throwable> faults() {
    return List.of(
        new IllegalStateException("boom"),
        new CancellationException("boom"),
        new LinkageError("boom"),
        new OutOfMemoryError("boom"));
  }

  @ParameterizedTest
  @MethodSource("faults")
  void aFaultInTheUsersCodeIsAnErrorOfThatVersion(Throwable fault) throws Exception {
    Function<String, String> failing =
        word -> {
          if (!word.equals("bad")) {
            return word;
          } else if (fault instanceof Error error) {
            throw error;
          }
          throw (RuntimeException) fault;
        };
    for (Editor<String> editor :
        List.of(
            Editor.of(WORD.map(failing)),
            Editor.of(WORD).withErrors(failing.andThen(word -> List.empty())))) {
      try (Client client = Client.of(Server.from(editor), "{}")) {
        client.open("bad");
        assertThat(client.errors().single().getMessage()).contains("boom");
        client.change(null, "good");
        assertThat(client.errors()).isEmpty();
      }
    }
    try (Client client =
        Client.of(
            Server.from(Editor.of(WORD).withFormatter((text, word) -> failing.apply(word))),
            "{}")) {
      client.open("bad");
      assertThat(refusal(client.format())).contains("boom");
      assertThat(client.tokens()).hasSize(1);
    }
  }

  @Test
  void theUsersCodeHasADeepStack() throws Exception {
    try (Client client =
        Client.of(calling(word -> assertThat(depth(300_000)).isPositive()), "{}")) {
      client.open("a");
      assertThat(client.errors()).isEmpty();
    }
  }

  private static int depth(int left) {
    return left == 0 ? 0 : 1 + depth(left - 1);
  }

  @Test
  void newerTextCancelsOlderWork() throws Exception {
    CompletableFuture<String> started = new CompletableFuture<>();
    CompletableFuture<String> released = new CompletableFuture<>();
    BlockingQueue<String> seen = new LinkedBlockingQueue<>();
    Server server =
        calling(
            word -> {
              seen.add(word);
              started.complete(word);
              released.join();
            });
    try (Client client = Client.of(server, "{}")) {
      client.open("first");
      started.join();
      client.change(null, "second");
      var outdated = client.format();
      client.change(null, " third");
      assertThat(refusal(outdated)).startsWith("-32801");
      released.complete("");
      assertThat(client.format().join().get(0).getNewText()).isEqualTo("third");
      assertThat(client.published)
          .extracting(PublishDiagnosticsParams::getVersion)
          .containsExactly(3);
      assertThat(seen).containsExactly("first", "third");
    }
  }

  @Test
  void aTextPastTheLimitGetsOneErrorUntilItShrinks() throws Exception {
    try (Client client = Client.of(Server.from(Script.editor()), "{}")) {
      client.open("print a\n" + "#".repeat(Document.LONGEST));
      assertThat(client.errors().single().getMessage()).contains("the limit is 1000000");
      assertThat(refusal(client.format())).contains("too large");
      client.change(range(1, 0, 2, 0), "");
      assertThat(client.errors().single().getMessage()).startsWith("a is not defined");
    }
  }
}
