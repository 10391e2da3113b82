package textfold.benchmarks;

import static textfold.benchmarks.Contest.on;
import static textfold.combinators.Parsec.choice;
import static textfold.combinators.Parsec.decimalInt;
import static textfold.combinators.Parsec.eof;
import static textfold.combinators.Parsec.inTurn;
import static textfold.combinators.Parsec.infixL;
import static textfold.combinators.Parsec.makeExprParser;
import static textfold.combinators.Parsec.many;
import static textfold.combinators.Parsec.optionMaybe;
import static textfold.combinators.Parsec.recoverMany;
import static textfold.combinators.Parsec.recursive;

import io.vavr.Tuple;
import io.vavr.collection.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.jparsec.Parser;
import textfold.benchmarks.Contest.Entrant;
import textfold.parse.Lexer;
import textfold.parse.Operator;
import textfold.parse.Parse;
import textfold.parse.Resume;
import textfold.text.Splits;

/** What mistakes cost, in a small language with braces. Inputs are seeded. */
final class RepairContests {
  private static final Lexer LEXER = Lexer.standard().withKeywords("let", "while", "print");
  private static final Parser<Object> SUM = recursive(RepairContests::sum);
  private static final Parser<Object> STATEMENT = recursive(RepairContests::statement);
  private static final Parser<?> PROGRAM = LEXER.whole(many(STATEMENT));
  private static final Parser<?> RESUMING =
      LEXER.whole(recoverMany(Resume.after(LEXER, ";"), STATEMENT, eof()));
  private static final List<String> TOKENS =
      Splits.words("while ( total < 10 ) { let next = f ( total , 2 ) * 3 + 1 ; print next ; }");
  private static final int UNITS = 100_000;

  private RepairContests() {}

  static List<Contest> all() {
    return List.of(
        repairing("100 KB without a mistake", () -> program(0)),
        repairing("100 KB with ten mistakes", () -> program(10)),
        repairing("1 MB of nonsense", RepairContests::nonsense),
        Contest.of(
            "recovering",
            "100,000 mistakes",
            recovering(100_000),
            Entrant.yardstick("10,000 mistakes", recovering(10_000))));
  }

  private static Contest repairing(String input, Supplier<String> text) {
    return Contest.of(
        "repairing",
        input,
        () -> on(text.get(), each -> Parse.repairing(PROGRAM, each).errors()),
        Entrant.yardstick(
            "Parse.all on a good 100 KB",
            () -> on(program(0), each -> Parse.all(PROGRAM, each).get())));
  }

  private static Callable<Callable<?>> recovering(int mistakes) {
    return () ->
        on(
            "let a = 1 + ?; print a;\n".repeat(mistakes),
            text -> Parse.recovering(RESUMING, text).errors());
  }

  /**
   * Each mistake deletes a token, replaces it, or inserts one before it, on a line chosen at
   * random.
   */
  private static String program(int mistakes) {
    Random random = new Random(5);
    int lines = UNITS / TOKENS.mkString(" ").length();
    List<Integer> faulty = List.fill(mistakes, () -> random.nextInt(lines));
    return List.range(0, lines)
        .map(line -> (faulty.contains(line) ? damaged(random) : TOKENS).mkString(" "))
        .mkString("\n");
  }

  private static List<String> damaged(Random random) {
    int at = random.nextInt(TOKENS.length());
    String other = TOKENS.get(random.nextInt(TOKENS.length()));
    List<String> line =
        List.of(TOKENS.removeAt(at), TOKENS.update(at, other), TOKENS.insert(at, other))
            .get(random.nextInt(3));
    return Parse.all(PROGRAM, line.mkString(" ")).isLeft() ? line : damaged(random);
  }

  private static String nonsense() {
    Random random = new Random(6);
    return List.fill(10 * UNITS, () -> (char) (' ' + random.nextInt('~' - ' '))).mkString();
  }

  private static Parser<Object> sum(Parser<Object> inner) {
    Parser<Object> term =
        choice(
            LEXER.wholeWord(decimalInt()),
            inTurn(LEXER.identifier(), optionMaybe(LEXER.parens(LEXER.commaSep(inner)))),
            LEXER.parens(inner));
    return makeExprParser(LEXER, term, row("* / %"), row("+ -"), row("< <= > >= == !="));
  }

  private static List<Operator<Object>> row(String symbols) {
    return Splits.words(symbols).map(symbol -> infixL(symbol, Tuple::of));
  }

  private static Parser<Object> statement(Parser<Object> inner) {
    return choice(
        LEXER
            .keyword("let")
            .next(inTurn(LEXER.identifier(), LEXER.symbol("=").next(SUM)))
            .followedBy(LEXER.symbol(";")),
        LEXER.keyword("print").next(SUM).followedBy(LEXER.symbol(";")),
        LEXER.keyword("while").next(inTurn(LEXER.parens(SUM), LEXER.braces(many(inner)))));
  }
}
