package textfold.parse;

import static textfold.combinators.Parsec.choice;
import static textfold.combinators.Parsec.commit;
import static textfold.combinators.Parsec.infixL;
import static textfold.combinators.Parsec.infixN;
import static textfold.combinators.Parsec.infixR;
import static textfold.combinators.Parsec.makeExprParser;
import static textfold.combinators.Parsec.postfix;
import static textfold.combinators.Parsec.prefix;
import static textfold.combinators.Parsec.pure;
import static textfold.combinators.Parsec.ternL;
import static textfold.combinators.Parsec.ternR;
import static textfold.parse.RandomGrammar.pick;

import io.vavr.Tuple;
import io.vavr.collection.HashMap;
import io.vavr.collection.List;
import java.util.HashSet;
import java.util.Random;
import java.util.function.Function;
import org.jparsec.Parser;
import textfold.parse.RandomGrammar.Part;

/** Builds a table of operators from a seed, for {@link RandomGrammar}. */
final class RandomTable {
  /** Many of these begin one another. */
  private static final List<String> SYMBOLS =
      List.of("+", "++", "-", "<", "<=", "=", ".", "is", "is not", "not", "not in");

  /** An operator, with a writer of the text that goes before or after an operand. */
  private record Entry(
      String description,
      Operator<Object> operator,
      boolean isPrefix,
      Function<Random, String> sample) {}

  private final Random random;
  private final Lexer lexer;
  private final Part term;
  private final Part inner;

  /** A table refuses to have one string twice in the same position. */
  private final HashSet<String> taken = new HashSet<>();

  private RandomTable(long seed, Lexer lexer, Part term, Part inner) {
    random = new Random(seed);
    this.lexer = lexer;
    this.term = term;
    this.inner = inner;
  }

  /** Expressions of {@code term}, in which calls, indexes and suffixes hold {@code inner}. */
  static Part of(long seed, Lexer lexer, Part term, Part inner) {
    return new RandomTable(seed, lexer, term, inner).table();
  }

  private Part table() {
    List<List<Entry>> rows = List.fill(3, () -> List.fill(1 + random.nextInt(3), this::entry));
    int used = 1 + random.nextInt(3);
    List<List<Operator<Object>>> table =
        rows.take(used).map(row -> row.map(Entry::operator)).padTo(3, List.empty());
    List<Entry> entries = rows.take(used).flatMap(row -> row);
    return Part.of(
        rows.take(used)
            .map(row -> row.map(Entry::description).mkString("[", ", ", "]"))
            .mkString("table(" + term.description() + ", ", ", ", ")"),
        makeExprParser(lexer, term.parser(), table.get(0), table.get(1), table.get(2)),
        r ->
            List.fill(r.nextInt(4), () -> pick(r, entries))
                .foldLeft(
                    term.write(r),
                    (text, entry) ->
                        entry.isPrefix()
                            ? entry.sample().apply(r) + text
                            : text + entry.sample().apply(r)));
  }

  private Entry entry() {
    String fixity =
        pick(
            random,
            List.of("prefix", "postfix", "infixL", "infixL", "infixR", "infixN", "ternR", "ternL"));
    String symbol = pick(random, SYMBOLS);
    String position = fixity.endsWith("fix") ? fixity : "infix";
    return random.nextInt(3) == 0 && !fixity.equals("ternL") && taken.add(position + symbol)
        ? ofString(fixity, symbol)
        : ofParser(fixity, operator(symbol, fixity));
  }

  private Entry ofString(String fixity, String symbol) {
    Function<List<Object>, Object> node = operands -> operands.prepend(symbol);
    Operator<Object> operator =
        switch (fixity) {
          case "prefix" -> prefix(symbol, a -> node.apply(List.of(a)));
          case "postfix" -> postfix(symbol, a -> node.apply(List.of(a)));
          case "infixL" -> infixL(symbol, (a, b) -> node.apply(List.of(a, b)));
          case "infixR" -> infixR(symbol, (a, b) -> node.apply(List.of(a, b)));
          case "infixN" -> infixN(symbol, (a, b) -> node.apply(List.of(a, b)));
          default -> ternR(symbol, ":", (a, b, c) -> node.apply(List.of(a, b, c)));
        };
    return entry(fixity, '"' + symbol + '"', operator, r -> symbol + " ");
  }

  private Entry ofParser(String fixity, Part part) {
    Action action = pick(random, List.of(Action.values()));
    Parser<Object> p = part.parser();
    Parser<?> colon = lexer.symbol(":");
    Operator<Object> operator =
        switch (fixity) {
          case "prefix" -> prefix(p, (use, a) -> action.apply(use, a));
          case "postfix" -> postfix(p, (use, a) -> action.apply(use, a));
          case "infixL" -> infixL(p, (use, a, b) -> action.apply(use, a, b));
          case "infixR" -> infixR(p, (use, a, b) -> action.apply(use, a, b));
          case "infixN" -> infixN(p, (use, a, b) -> action.apply(use, a, b));
          case "ternR" -> ternR(p, colon, (use, a, b, c) -> action.apply(use, a, b, c));
          default -> ternL(p, colon, (use, a, b, c) -> action.apply(use, a, b, c));
        };
    return entry(fixity, part.description() + ", " + action, operator, part.sample());
  }

  private Entry entry(
      String fixity, String arguments, Operator<Object> operator, Function<Random, String> sample) {
    Function<Random, String> operands =
        switch (fixity) {
          case "prefix", "postfix" -> r -> "";
          case "ternR", "ternL" -> r -> term.write(r) + ": " + term.write(r);
          default -> term.sample();
        };
    return new Entry(
        fixity + "(" + arguments + ")",
        operator,
        fixity.equals("prefix"),
        r -> sample.apply(r) + operands.apply(r));
  }

  /** The parser of an operator: a token, which a table could look into, or something opaque. */
  private Part operator(String symbol, String fixity) {
    Part token = token(symbol);
    Parser<Object> p = token.parser();
    // Each reads a token before it reads inner, which may be the expression itself.
    return switch (random.nextInt(fixity.equals("postfix") ? 14 : 10)) {
      case 0, 1, 2, 3 -> token;
      case 4 -> {
        Part other = token(pick(random, SYMBOLS));
        yield Part.of(
            "choice(" + token.description() + ", " + other.description() + ")",
            choice(p, other.parser()),
            r -> (r.nextBoolean() ? token : other).write(r));
      }
      case 5 -> token.in("%s.retn()", p.retn("opaque"));
      case 6 -> token.between("", "a ").in("%s.next(identifier)", p.next(lexer.identifier()));
      case 7 ->
          Part.token(
              "lexer.choice(<, <=, is)",
              lexer.choice(HashMap.of("<", 1, "<=", 2, "is", 3)),
              "<",
              "<=",
              "is");
      case 8 -> fixity.startsWith("tern") ? token : Part.of("pure", pure("nothing"), r -> "");
      case 9, 10 -> inner.between("[ ", "] ").in("brackets(%s)", lexer.brackets(inner.parser()));
      case 11 ->
          inner
              .between(symbol + " ", "")
              .in(token.description() + ".next(commit(%s))", p.next(commit(inner.parser())));
      default ->
          inner
              .repeated(", ")
              .between("( ", ") ")
              .in("call(%s)", lexer.parens(lexer.commaSep(inner.parser())));
    };
  }

  private Part token(String symbol) {
    return List.of(symbol.split(" ", -1))
        .map(
            word ->
                Character.isLetter(word.charAt(0)) && random.nextBoolean()
                    ? Part.token("keyword(" + word + ")", lexer.keyword(word), word)
                    : Part.token("symbol(" + word + ")", lexer.symbol(word), word))
        .reduce(
            (a, b) ->
                Part.token(
                    a.description() + ".next(" + b.description() + ")",
                    a.parser().next(b.parser()),
                    symbol));
  }

  /** What the function of an operator does. The last two fail on some operands only. */
  private enum Action {
    VALUE,
    SPANS,
    OPERATOR_SPAN,
    REJECTS,
    THROWS;

    Object apply(Operator.Use<Object> use, Object... operands) {
      List<Object> node = List.of(operands).prepend(use.operator().value());
      boolean fails = RandomGrammar.size(node) % 3 == 0;
      if (this == THROWS && fails) {
        throw new IllegalStateException("thrown by an operator");
      }
      return switch (this) {
        case VALUE, THROWS -> node;
        case SPANS -> use.whole(Tuple.of(use.operator(), node.tail()));
        case OPERATOR_SPAN -> Tuple.of(use.operator(), node.tail());
        case REJECTS -> fails ? use.reject("rejected by an operator") : node;
      };
    }
  }
}
