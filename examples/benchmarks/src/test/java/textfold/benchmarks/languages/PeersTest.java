package textfold.benchmarks.languages;

import static org.assertj.core.api.Assertions.assertThat;

import io.vavr.collection.List;
import org.junit.jupiter.api.Test;
import textfold.parse.Parse;

class PeersTest {
  @Test
  void everyPeerBuildsOurTreeOfACLikeProgram() throws Exception {
    String text = CLikeWriter.program(8_000);
    assertThat(text).contains("let ", "else if", "while", "return", "//", "/*", "\\\"", "[", "||");
    Node ours = Parse.all(CLike.PROGRAM, text).get();
    for (var peer : Peers.ofCLike()) {
      assertThat(peer.parser().call().apply(text)).as(peer.name()).isEqualTo(ours);
    }
  }

  @Test
  void everyPeerBuildsOurTreeAndSpansOfAPythonLikeProgram() throws Exception {
    String text = PythonLikeWriter.program(8_000);
    assertThat(text).contains("def ", "elif", "else:", "while", "#", ",\n", ".name", "not ");
    PlacedNode ours = Parse.all(PythonLike.PROGRAM, text).get();
    for (var peer : Peers.ofPythonLike()) {
      assertThat(peer.parser().call().apply(text)).as(peer.name()).isEqualTo(ours);
    }
  }

  @Test
  void aSpanHasTheBracketsOfItsOperandsAndNoSpaceAfterIt() {
    String text = "x = (a + 1) * f(b).c  # why\n";
    PlacedNode product =
        Parse.all(PythonLike.PROGRAM, text).get().children().get(0).children().get(1);
    assertThat(
            List.ofAll(product.children())
                .prepend(product)
                .map(n -> text.substring(n.start(), n.end())))
        .containsExactly("(a + 1) * f(b).c", "a + 1", "f(b).c");
  }

  @Test
  void dotParseIsAPeerFromJava21() {
    assertThat(Peers.ofCLike().map(Peers.Peer::name).contains("dot-parse"))
        .isEqualTo(Runtime.version().feature() >= 21);
  }
}
