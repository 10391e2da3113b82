package textfold.benchmarks;

import static textfold.benchmarks.Contest.on;
import static textfold.combinators.Parsec.decimalInt;
import static textfold.combinators.Parsec.eof;
import static textfold.combinators.Parsec.recoverMany;
import static textfold.combinators.Parsec.sepBy1;

import io.vavr.collection.List;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jparsec.Parser;
import textfold.benchmarks.Contest.Entrant;
import textfold.benchmarks.languages.CLike;
import textfold.benchmarks.languages.CLikeWriter;
import textfold.benchmarks.languages.Damage;
import textfold.benchmarks.languages.PythonLike;
import textfold.benchmarks.languages.PythonLikeWriter;
import textfold.editor.Analysis;
import textfold.editor.Editor;
import textfold.parse.Lexer;
import textfold.parse.Parse;
import textfold.parse.Resume;

/** What mistakes and an editor's questions cost, beside a plain parse of the good text. */
final class RepairContests {
  private static final int SIZE = 100_000;

  private RepairContests() {}

  static List<Contest> all() {
    return List.of(
            new Language("C-like", () -> CLike.PROGRAM, CLikeWriter::program),
            new Language("Python-like", () -> PythonLike.PROGRAM, PythonLikeWriter::program))
        .flatMap(Language::contests)
        .append(
            Contest.of(
                "recovering",
                "100,000 mistakes",
                recovering(100_000),
                Entrant.yardstick("10,000 mistakes", recovering(10_000))));
  }

  private record Language(String name, Supplier<Parser<?>> grammar, IntFunction<String> writer) {
    List<Contest> contests() {
      UnaryOperator<String> ten = text -> Damage.slips(10, grammar.get(), text);
      return List.of(
          contest("repairing", "ten mistakes", ten, text -> Parse.repairing(grammar.get(), text)),
          analysing("good text", text -> text),
          analysing("ten mistakes", ten),
          analysing("300 shuffled characters at the end", Damage::shuffledEnd),
          analysing("shuffled tokens", Damage::shuffled),
          analysing("random characters", Damage::noise),
          beside(
              "completing",
              "at the end",
              () -> {
                String text = writer.apply(SIZE);
                Analysis analysis = Editor.of(grammar.get()).analyse(text);
                return () -> analysis.completionsAt(text.length());
              }));
    }

    private Contest analysing(String input, UnaryOperator<String> damage) {
      return contest("analysing", input, damage, text -> Editor.of(grammar.get()).analyse(text));
    }

    private Contest contest(
        String job, String input, UnaryOperator<String> damage, Function<String, ?> work) {
      return beside(job, input, () -> on(damage.apply(writer.apply(SIZE)), work));
    }

    private Contest beside(String job, String input, Callable<Callable<?>> ours) {
      return Contest.of(
          job,
          name + ", 100 KB, " + input,
          ours,
          Entrant.yardstick(
              "Parse.all on good text",
              () -> on(writer.apply(SIZE), text -> Parse.all(grammar.get(), text).get())));
    }
  }

  private static Callable<Callable<?>> recovering(int mistakes) {
    return () -> {
      Lexer lexer = Lexer.standard().withKeywords("print");
      Parser<?> statement =
          lexer
              .keyword("print")
              .next(sepBy1(lexer.lexeme(decimalInt()), lexer.symbol("+")))
              .followedBy(lexer.symbol(";"));
      Parser<?> program = lexer.whole(recoverMany(Resume.after(lexer, ";"), statement, eof()));
      return on(
          "print 1 + ?; print 2;\n".repeat(mistakes),
          text -> Parse.recovering(program, text).errors());
    };
  }
}
