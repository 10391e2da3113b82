package textfold.benchmarks.languages;

import io.vavr.collection.List;
import io.vavr.control.Try;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.antlr.v4.runtime.BailErrorStrategy;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.atn.PredictionMode;

/** The other libraries that read each language. */
public final class Peers {
  /** A library, and a way to build its parser of one language. */
  public record Peer<T>(String name, Callable<Function<String, T>> parser) {}

  private Peers() {}

  /** The peers of {@link CLike}. Before Java 21, dot-parse is not among them. */
  public static List<Peer<Node>> ofCLike() {
    return List.of(new Peer<Node>("jparsec", JparsecCLike::new))
        .appendAll(dotParse())
        .append(new Peer<>("ANTLR", () -> Peers::cLikeByAntlr));
  }

  /**
   * The peers of {@link PythonLike}. jparsec's {@code Indentation} cannot read it: that class drops
   * line ends, closes every block at a blank line, and does not know brackets. dot-parse has no
   * support for indentation.
   */
  public static List<Peer<PlacedNode>> ofPythonLike() {
    return List.of(new Peer<>("ANTLR", () -> Peers::pythonLikeByAntlr));
  }

  @SuppressWarnings("unchecked") // The class is ours, and is only missing before Java 21.
  private static List<Peer<Node>> dotParse() {
    return Try.of(
            () ->
                Class.forName(
                    "textfold.benchmarks.languages.DotParseCLike",
                    false,
                    Peers.class.getClassLoader()))
        .map(
            type ->
                new Peer<Node>(
                    "dot-parse",
                    () -> (Function<String, Node>) type.getDeclaredConstructor().newInstance()))
        .toList();
  }

  private static Node cLikeByAntlr(String text) {
    var tokens = new CommonTokenStream(new AntlrCLikeLexer(CharStreams.fromString(text)));
    return atItsFastest(new AntlrCLikeParser(tokens)).program().node;
  }

  private static PlacedNode pythonLikeByAntlr(String text) {
    var tokens = new CommonTokenStream(new LayoutTokens(CharStreams.fromString(text)));
    return atItsFastest(new AntlrPythonLikeParser(tokens)).program().node;
  }

  private static <P extends Parser> P atItsFastest(P parser) {
    parser.getInterpreter().setPredictionMode(PredictionMode.SLL);
    parser.setBuildParseTree(false);
    parser.setErrorHandler(new BailErrorStrategy());
    return parser;
  }
}
