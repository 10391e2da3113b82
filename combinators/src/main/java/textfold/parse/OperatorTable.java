package textfold.parse;

import static textfold.parse.Alternatives.choice;
import static textfold.parse.Alternatives.hidden;
import static textfold.parse.Alternatives.notFollowedBy;
import static textfold.parse.Combinators.many;
import static textfold.text.Splits.words;

import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.collection.HashMap;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.control.Either;
import io.vavr.control.Option;
import org.jparsec.Parser;
import org.jparsec.Parsers;
import textfold.parse.Operator.Fixity;
import textfold.parse.Precedence.Infix;
import textfold.parse.Precedence.Operand;
import textfold.parse.Precedence.Ranked;
import textfold.parse.Precedence.Written;
import textfold.parse.internal.parsers.Containment;
import textfold.parse.internal.parsers.Peeking;
import textfold.parse.internal.parsers.Places;
import textfold.parse.internal.text.Matchers;
import textfold.parse.internal.text.MessageQuotes;

/** Reads an expression as a flat row of operands and operators, for {@link Precedence} to group. */
final class OperatorTable<A> {
  /** An operator that has been read, with the value of its parser. */
  private record Read<A>(Ranked<A> ranked, Object value) {}

  private final Lexer lexer;
  private final List<Ranked<A>> all;
  private final Parser<Operand<A>> operand;
  private final Parser<Written<A>> infix;

  OperatorTable(Lexer given, Parser<A> term, List<List<Operator<A>>> table) {
    all =
        table
            .zipWithIndex((row, index) -> row.map(each -> new Ranked<>(each, index)))
            .flatMap(row -> row);
    lexer =
        given.withOperators(
            all.flatMap(each -> each.operator().second().toList().prepend(each.operator().first()))
                .flatMap(Either::swap)
                .filter(symbol -> !isPhrase(symbol))
                .toJavaArray(String[]::new));
    List<Ranked<A>> infixes = all.filter(each -> each.operator().arity() > 1);
    infix = anyOf(infixes, List.empty());
    operand =
        Parsers.sequence(
            manyOf(Fixity.PREFIX, List.empty()),
            Places.trimmed(term),
            manyOf(Fixity.POSTFIX, infixes),
            Operand::new);
  }

  /** The middle of each ternary is a rule of its own, which stops at that ternary's second part. */
  Parser<A> expression() {
    List<Ranked<A>> ternaries = all.filter(each -> each.operator().second().isDefined());
    List<Parser<?>> seconds =
        ternaries.map(each -> each.operator().second().get().fold(this::symbol, parser -> parser));
    List<Parser<Written<A>>> infixes =
        seconds.map(second -> notFollowedBy(second).next(infix)).append(infix);
    return Depth.<A>limited(
            Combinators.DEFAULT_DEPTH,
            infixes.length(),
            deeper -> {
              Map<Ranked<A>, Parser<A>> middles =
                  ternaries.zip(deeper.zipWith(seconds, Parser::followedBy)).toMap(pair -> pair);
              return infixes.map(each -> row(each, middles));
            })
        .last();
  }

  private Parser<A> row(Parser<Written<A>> operator, Map<Ranked<A>, Parser<A>> middles) {
    Parser<Infix<A>> withMiddle =
        middles.isEmpty()
            ? operator.map(written -> new Infix<>(written, Option.none()))
            : operator.next(
                written ->
                    middles
                        .get(written.ranked())
                        .fold(
                            () -> Parsers.constant(new Infix<>(written, Option.none())),
                            middle ->
                                middle.map(value -> new Infix<>(written, Option.some(value)))));
    return Parsers.sequence(
        Places.spot(),
        operand,
        many(Parsers.sequence(withMiddle, operand, Tuple::of)),
        Precedence::group);
  }

  private Parser<List<Written<A>>> manyOf(Fixity fixity, List<Ranked<A>> rivals) {
    List<Ranked<A>> operators = all.filter(each -> each.fixity() == fixity);
    return operators.isEmpty() ? Parsers.constant(List.empty()) : many(anyOf(operators, rivals));
  }

  /** One of {@code operators}, unless it only begins one of {@code rivals} that has more words. */
  private Parser<Written<A>> anyOf(List<Ranked<A>> operators, List<Ranked<A>> rivals) {
    if (operators.isEmpty()) {
      return Parsers.never();
    }
    List<Parser<Read<A>>> parsers =
        operators.flatMap(
            each ->
                each.operator()
                    .first()
                    .map(parser -> parser.map(value -> new Read<>(each, value))));
    List<String> rivalPhrases = bySymbol(rivals).keySet().toList().filter(OperatorTable::isPhrase);
    return Places.trimmed(longest(parsers.prependAll(anySymbol(bySymbol(operators), rivalPhrases))))
        .map(OperatorTable::written);
  }

  /** The longest of {@code symbols}, if there are any. Most are looked up at once, in a trie. */
  private Option<Parser<Read<A>>> anySymbol(Map<String, Read<A>> symbols, List<String> rivals) {
    List<String> triedInTurn =
        symbols
            .keySet()
            .toList()
            .filter(symbol -> isPhrase(symbol) || !begunBy(symbol, rivals).isEmpty())
            .sortBy(symbol -> -symbol.length());
    Map<String, Read<A>> rest = symbols.removeAll(triedInTurn);
    return triedInTurn
        .map(
            symbol ->
                notFollowedBy(choice(begunBy(symbol, rivals).map(this::symbol)))
                    .next(symbol(symbol))
                    .retn(symbols.get(symbol).get()))
        .appendAll(Option.when(!rest.isEmpty(), () -> lexer.choice(rest)))
        .reduceOption(Alternatives::choice);
  }

  private static List<String> begunBy(String symbol, List<String> phrases) {
    return phrases.filter(phrase -> phrase.startsWith(symbol + " "));
  }

  /** The one of {@code parsers} that reads the most; of several, the first. */
  private static <T> Parser<T> longest(List<Parser<T>> parsers) {
    if (parsers.length() == 1) {
      return parsers.head();
    }
    return Containment.withRun(
        Parsers.list(
                parsers.map(
                    parser ->
                        Peeking.ahead(
                            Places.trimmed(parser).map(read -> read.end() - read.start()))))
            .next(
                seen -> {
                  List<Integer> lengths =
                      List.ofAll(seen).map(length -> length.getOrElse(Matchers.NONE));
                  int most = lengths.max().get();
                  // Where nothing is read, those that fail must still say what they expected.
                  return most > 0
                      ? parsers.get(lengths.indexOf(most))
                      : Parsers.or(parsers.zip(lengths).sortBy(Tuple2::_2).map(Tuple2::_1));
                }));
  }

  private static <A> Written<A> written(Located<Read<A>> read) {
    return new Written<>(
        read.value().ranked(), new Located<>(read.value().value(), read.start(), read.end()));
  }

  private Map<String, Read<A>> bySymbol(List<Ranked<A>> operators) {
    Map<String, Read<A>> symbols = HashMap.empty();
    for (Ranked<A> each : operators.filter(ranked -> ranked.operator().first().isLeft())) {
      String symbol = each.operator().first().getLeft();
      if (symbols.containsKey(symbol)) {
        throw new IllegalArgumentException(
            "makeExprParser: table has " + MessageQuotes.quote(symbol) + " twice");
      }
      symbols = symbols.put(symbol, new Read<>(each, symbol));
    }
    return symbols;
  }

  /** A phrase is also tried as it is written, for a lexer to which a blank is no space. */
  private Parser<?> symbol(String symbol) {
    return isPhrase(symbol)
        ? choice(
            hidden(lexer.symbol(symbol)), words(symbol).map(lexer::symbol).reduce(Parser::next))
        : lexer.symbol(symbol);
  }

  private static boolean isPhrase(String symbol) {
    return words(symbol).length() > 1;
  }
}
