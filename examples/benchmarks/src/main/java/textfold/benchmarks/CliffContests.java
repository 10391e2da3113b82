package textfold.benchmarks;

import static textfold.benchmarks.Contest.on;
import static textfold.combinators.Parsec.decimalInt;

import io.vavr.collection.List;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.jparsec.Parser;
import org.jparsec.Scanners;
import textfold.benchmarks.Contest.Entrant;
import textfold.benchmarks.languages.CLike;
import textfold.benchmarks.languages.CLikeWriter;
import textfold.benchmarks.languages.Formulas;
import textfold.benchmarks.languages.PythonLike;
import textfold.benchmarks.languages.PythonLikeWriter;
import textfold.parse.Parse;

/** Places where a small change to a grammar or a text could make a parse many times slower. */
final class CliffContests {
  private static final int FORMULAS_SIZE = 46_000;

  /** No token of any language here starts with it. */
  private static final String BAD_CHARACTER = "?";

  private CliffContests() {}

  static List<Contest> all() {
    return List.of(
        operators("as symbol parsers", Formulas::withSymbolParsers),
        operators("as symbol parsers with retn", Formulas::withFunctionParsers),
        badEnd(
            "C-like, 200 KB",
            () -> CLike.PROGRAM,
            () -> CLikeWriter.program(LanguageContests.SIZE)),
        badEnd(
            "Python-like with spans, 200 KB",
            () -> PythonLike.PROGRAM,
            () -> PythonLikeWriter.program(LanguageContests.SIZE)),
        badEnd(
            "17 operators as symbol parsers, 46 KB",
            Formulas::withSymbolParsers,
            CliffContests::formulas),
        tiny());
  }

  private static Contest operators(String how, Supplier<Parser<?>> grammar) {
    return Contest.of(
        "17 operators",
        how + ", 46 KB",
        reading(grammar, CliffContests::formulas),
        Entrant.of("as strings", reading(Formulas::withStrings, CliffContests::formulas)));
  }

  private static Contest badEnd(String input, Supplier<Parser<?>> grammar, Supplier<String> text) {
    return Contest.of(
        "bad last character",
        input,
        () -> {
          Parser<?> parser = grammar.get();
          return on(text.get() + BAD_CHARACTER, bad -> Parse.all(parser, bad).getLeft());
        },
        Entrant.yardstick("good text", reading(grammar, text)));
  }

  /** What it costs to start a parse and to end it. */
  private static Contest tiny() {
    Parser<Integer> stock = Scanners.INTEGER.map(Integer::valueOf);
    return Contest.of(
        "tiny parse",
        "42",
        reading(() -> decimalInt(), () -> "42"),
        Entrant.of("jparsec", () -> on("42", stock::parse)));
  }

  private static Callable<Callable<?>> reading(Supplier<Parser<?>> grammar, Supplier<String> text) {
    return () -> {
      Parser<?> parser = grammar.get();
      return on(text.get(), good -> Parse.all(parser, good).get());
    };
  }

  private static String formulas() {
    return Formulas.text(FORMULAS_SIZE);
  }
}
