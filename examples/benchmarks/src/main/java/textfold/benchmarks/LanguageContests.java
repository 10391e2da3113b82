package textfold.benchmarks;

import static textfold.benchmarks.Contest.on;

import io.vavr.collection.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jparsec.Parser;
import textfold.benchmarks.Contest.Entrant;
import textfold.benchmarks.languages.CLike;
import textfold.benchmarks.languages.CLikeWriter;
import textfold.benchmarks.languages.Peers;
import textfold.benchmarks.languages.PythonLike;
import textfold.benchmarks.languages.PythonLikeWriter;
import textfold.parse.Parse;

/** Whole languages. A contest shows only its fastest peer, so each peer has one of its own. */
final class LanguageContests {
  /** The characters in a program. */
  static final int SIZE = 200_000;

  private LanguageContests() {}

  static List<Contest> all() {
    return contests("C-like", () -> CLike.PROGRAM, CLikeWriter::program, Peers.ofCLike())
        .appendAll(
            contests(
                "Python-like with spans",
                () -> PythonLike.PROGRAM,
                PythonLikeWriter::program,
                Peers.ofPythonLike()));
  }

  private static <T> List<Contest> contests(
      String language,
      Supplier<Parser<T>> grammar,
      IntFunction<String> writer,
      List<Peers.Peer<T>> peers) {
    return peers.map(
        peer ->
            Contest.of(
                "language",
                language + ", 200 KB, beside " + peer.name(),
                () -> on(writer.apply(SIZE), text -> Parse.all(grammar.get(), text).get()),
                Entrant.of(peer.name(), () -> on(writer.apply(SIZE), peer.parser().call()))));
  }
}
