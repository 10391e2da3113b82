package textfold.parse;

import static textfold.combinators.Parsec.attempt;
import static textfold.combinators.Parsec.check;
import static textfold.combinators.Parsec.choice;
import static textfold.combinators.Parsec.commit;
import static textfold.combinators.Parsec.context;
import static textfold.combinators.Parsec.decimalInt;
import static textfold.combinators.Parsec.foldMany;
import static textfold.combinators.Parsec.inTurn;
import static textfold.combinators.Parsec.infixL;
import static textfold.combinators.Parsec.label;
import static textfold.combinators.Parsec.located;
import static textfold.combinators.Parsec.lookAhead;
import static textfold.combinators.Parsec.makeExprParser;
import static textfold.combinators.Parsec.many;
import static textfold.combinators.Parsec.memo;
import static textfold.combinators.Parsec.notFollowedBy;
import static textfold.combinators.Parsec.option;
import static textfold.combinators.Parsec.postfix;
import static textfold.combinators.Parsec.recover;
import static textfold.combinators.Parsec.recoverMany;
import static textfold.combinators.Parsec.report;
import static textfold.combinators.Parsec.signed;
import static textfold.combinators.Parsec.suchThat;

import io.vavr.Tuple;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.Random;
import java.util.function.Function;
import org.jparsec.Parser;

/**
 * Builds a grammar from a seed. The same seed gives the same grammar with or without {@code memo},
 * and with or without recovery.
 */
final class RandomGrammar {
  private static final Lexer LX =
      Lexer.standard().withLineComment("#").withBlockComment("/*", "*/");
  private static final List<String> TOKENS =
      List.of("a", "b", "1", "-2147483648", "99999999999", ";", ",", "(", ")", "?", "#\n");
  private static final int KINDS = 25;

  /** A parser, and a writer of text that it will probably take. */
  record Part(Parser<Object> parser, Function<Random, String> sample) {
    Part with(Parser<?> other) {
      return new Part(other.map(value -> value), sample);
    }
  }

  private final Random random;
  private final boolean remembers;
  private final boolean recovers;

  /** Parts are used again, so that alternatives share them and {@code memo} has something to do. */
  private final ArrayList<Part> made = new ArrayList<>();

  private RandomGrammar(long seed, boolean remembers, boolean recovers) {
    random = new Random(seed);
    this.remembers = remembers;
    this.recovers = recovers;
  }

  static Part of(long seed, boolean remembers, boolean recovers) {
    return new RandomGrammar(seed, remembers, recovers).part(4);
  }

  /** Text for {@code part}, in which some tokens may be wrong. */
  static String text(Part part, Random random) {
    List<String> tokens = List.of(part.sample().apply(random).split(" ", -1));
    for (int left = random.nextInt(3); left > 0; left--) {
      tokens =
          tokens.patch(
              random.nextInt(tokens.length()),
              List.of(TOKENS.get(random.nextInt(TOKENS.length()))),
              random.nextInt(2));
    }
    return tokens.filter(token -> !token.isEmpty()).mkString(" ");
  }

  private Part part(int depth) {
    if (!made.isEmpty() && random.nextInt(4) == 0) {
      return made.get(random.nextInt(made.size()));
    }
    Part part = depth == 0 ? leaf() : compound(part(depth - 1), part(random.nextInt(depth)));
    made.add(random.nextBoolean() && remembers ? part.with(memo(part.parser())) : part);
    return made.get(made.size() - 1);
  }

  private Part leaf() {
    String word = List.of("a", "b", "1").get(random.nextInt(3));
    Parser<?> number = LX.lexeme(random.nextBoolean() ? decimalInt() : signed(decimalInt()));
    Parser<?> parser =
        word.equals("1") ? number : random.nextInt(4) == 0 ? LX.identifier() : LX.keyword(word);
    return new Part(parser.map(value -> value), any -> word + " ");
  }

  private Part compound(Part one, Part other) {
    Parser<Object> p = one.parser();
    Parser<Object> q = other.parser();
    Function<Random, String> both = r -> one.sample().apply(r) + other.sample().apply(r);
    Function<Random, String> either = r -> (r.nextBoolean() ? one : other).sample().apply(r);
    Parser<?> semicolon = LX.symbol(";");
    String name = "part " + made.size();
    return switch (random.nextInt(KINDS)) {
      case 0, 1 -> new Part(p, both).with(inTurn(p, q));
      case 2 -> new Part(choice(p, q), either);
      case 3, 4 ->
          new Part(
              choice(inTurn(p, q), label(name, p)),
              r -> (r.nextBoolean() ? both : one.sample()).apply(r));
      case 5 -> repeated(one, "", "", "").with(many(p));
      case 6 -> new Part(option("none", p), r -> r.nextBoolean() ? "" : one.sample().apply(r));
      case 7 -> one.with(label(name, p));
      case 8 -> one.with(commit(p));
      case 9, 10 ->
          one.with(report(p, value -> Option.when(size(value) % 2 == 0, "even in " + name)));
      case 11 -> one.with(inTurn(lookAhead(p), p));
      case 12 -> one.with(notFollowedBy(q).next(p));
      case 13 -> one.with(context(name, located(p)));
      case 14 ->
          one.with(
              p.map(
                  value ->
                      Tuple.of(
                          value,
                          Parse.all(located(q), "a ").toString(),
                          located(LX.identifier()).parse("b "))));
      case 15 ->
          repeated(one, "( ", ", ", ") ")
              .with(recovers ? LX.recoveringList("(", ")", p) : LX.parens(LX.commaSep(p)));
      case 16 -> {
        Parser<Object> item = p.followedBy(semicolon);
        Parser<?> end = LX.symbol(")");
        yield repeated(new Part(item, r -> one.sample().apply(r) + "; "), "( ", "", ") ")
            .with(
                LX.parens(
                    recovers
                        ? recoverMany(Resume.after(LX, ";"), item, end)
                        : many(item).followedBy(end.peek())));
      }
      case 17 -> one.with(check(p, value -> size(value) % 3 > 0, "refused by " + name));
      case 18 -> one.with(suchThat(p, value -> size(value) % 3 > 0, name));
      case 19 -> new Part(choice(attempt(p), q), either);
      case 20 ->
          repeated(one, "", "", "").with(foldMany(List.empty(), seen -> p.map(seen::prepend)));
      case 21 ->
          new Part(p, r -> one.sample().apply(r) + "+ " + both.apply(r))
              .with(
                  makeExprParser(
                      LX,
                      p,
                      List.of(
                          postfix(q, (use, a) -> use.whole(a)),
                          postfix(inTurn(q, semicolon), (use, a) -> a)),
                      List.of(
                          infixL(LX.symbol("+"), (use, a, b) -> Tuple.of(a, use.operator(), b)))));
      case 22 -> new Part(p, r -> one.sample().apply(r) + "/**/ ").with(LX.commented(p));
      case 23 ->
          new Part(p, r -> "( " + one.sample().apply(r) + ") ")
              .with(LX.joiningLinesInBrackets().parens(p));
      default -> {
        Parser<Object> item = p.followedBy(semicolon);
        yield new Part(item, r -> one.sample().apply(r) + "; ")
            .with(recovers ? recover(Resume.after(LX, ";"), item) : item.map(Option::some));
      }
    };
  }

  private static Part repeated(Part item, String open, String separator, String close) {
    return new Part(
        item.parser(),
        r ->
            List.fill(r.nextInt(4), () -> item.sample().apply(r)).mkString(open, separator, close));
  }

  /** A number to judge a value by, which does not depend on its place. */
  private static int size(Object value) {
    return value.toString().replaceAll("\\d", "").length();
  }
}
