package textfold.parse.internal.operators;

import static org.jparsec.Parsers.SOURCE_LOCATION;
import static textfold.text.Splits.words;

import io.vavr.collection.HashMap;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.util.IdentityHashMap;
import org.jparsec.Parser;
import org.jparsec.Parsers;
import textfold.parse.internal.errors.Expectation;
import textfold.parse.internal.lexing.Lexemes;
import textfold.parse.internal.operators.Definition.Fixity;
import textfold.parse.internal.operators.Precedence.Operand;
import textfold.parse.internal.operators.Precedence.Ranked;
import textfold.parse.internal.operators.Precedence.Step;
import textfold.parse.internal.operators.Precedence.Written;
import textfold.parse.internal.operators.Rivals.Rival;
import textfold.parse.internal.parsers.Branching;
import textfold.parse.internal.parsers.Opening;
import textfold.parse.internal.parsers.Peeking;
import textfold.parse.internal.parsers.Places;
import textfold.parse.internal.parsers.Recursion;
import textfold.parse.internal.parsers.Relabelling;
import textfold.parse.internal.state.Run;
import textfold.parse.internal.state.View;
import textfold.parse.internal.text.FirstCharacters;
import textfold.parse.internal.text.MessageQuotes;

/** Reads an expression as a flat row of operands and operators, for {@link Precedence} to group. */
public final class OperatorTable<A> {
  private final Lexemes lexemes;
  private final List<Ranked<A>> all;
  private final Parser<A> term;
  private final Option<Parser<Written<A>>> prefix;
  private final Option<Parser<Written<A>>> postfix;
  private final Parser<Written<A>> infix;

  /** The first row of {@code table} binds tightest. */
  public OperatorTable(Lexemes given, Parser<A> term, List<List<Definition<A>>> table) {
    this.term = term;
    all =
        table
            .zipWithIndex((row, index) -> row.map(each -> new Ranked<>(each, index)))
            .flatMap(row -> row);
    List<String> symbols =
        all.flatMap(each -> each.operator().second().toList().prepend(each.operator().first()))
            .flatMap(Either::swap);
    lexemes =
        given.with(given.vocabulary().with(symbols.filter(symbol -> !isPhrase(symbol)), false));
    List<Ranked<A>> infixes = all.filter(each -> each.operator().isInfix());
    infix = anyOf(infixes, List.empty()).getOrElse(Parsers::never);
    prefix = anyOf(all.filter(each -> each.fixity() == Fixity.PREFIX), List.empty());
    postfix = anyOf(all.filter(each -> each.fixity() == Fixity.POSTFIX), infixes);
  }

  /** The middle of each ternary is a row of its own, which stops at that ternary's second part. */
  public Parser<A> expression() {
    List<Ranked<A>> ternaries = all.filter(each -> each.operator().second().isDefined());
    if (ternaries.isEmpty()) {
      return row(infix);
    }
    Recursion recursion = new Recursion(Recursion.USUAL_LIMIT);
    IdentityHashMap<Ranked<A>, Parser<A>> middles = new IdentityHashMap<>();
    Parser<Written<A>> withMiddle =
        infix.next(
            written -> {
              Parser<A> middle = middles.get(written.ranked());
              return middle == null ? Parsers.constant(written) : middle.map(written::around);
            });
    for (Ranked<A> ternary : ternaries) {
      Parser<?> second = ternary.operator().second().get().fold(this::symbol, parser -> parser);
      Parser<A> middle = row(Peeking.notFollowedBy(second).next(withMiddle));
      middles.put(ternary, recursion.nested(() -> middle).followedBy(second));
    }
    return recursion.outermost(row(withMiddle));
  }

  private Parser<A> row(Parser<Written<A>> operator) {
    return Branching.build(
        branch -> {
          Parser<Operand<A>> operand =
              Parsers.sequence(
                  affixes(prefix, branch),
                  SOURCE_LOCATION,
                  term,
                  SOURCE_LOCATION,
                  affixes(postfix, branch),
                  Operand::new);
          return Parsers.sequence(
              Places.start(),
              operand,
              many(Parsers.sequence(operator, operand, Step::new), infix, branch),
              Precedence::group);
        });
  }

  private Parser<java.util.List<Written<A>>> affixes(
      Option<Parser<Written<A>>> operator, Branching branch) {
    return operator.fold(
        () -> Parsers.constant(java.util.List.of()), each -> many(each, each, branch));
  }

  /**
   * Any number of an {@code item} that starts with {@code operator}. The next character usually
   * shows that there is none, which spares a loop and its list.
   */
  private static <T> Parser<java.util.List<T>> many(
      Parser<T> item, Parser<?> operator, Branching branch) {
    Parser<java.util.List<T>> none = Parsers.constant(java.util.List.of());
    Parser<java.util.List<T>> some = branch.item(item).many();
    FirstCharacters first = Opening.of(operator).fold(() -> FirstCharacters.ANY, Opening::first);
    return Places.HERE.next(
        cut -> {
          Run run = View.runThatGave(cut);
          int at = run.position();
          boolean isAbsent = at < run.text().length() && !first.has(run.text().charAt(at));
          return isAbsent && run.takesShortcut(at) ? none : some;
        });
  }

  /** One of {@code operators}, unless it only begins one of {@code others} that has more words. */
  private Option<Parser<Written<A>>> anyOf(List<Ranked<A>> operators, List<Ranked<A>> others) {
    List<String> otherPhrases = bySymbol(others).keySet().toList().filter(OperatorTable::isPhrase);
    List<Rival<A>> rivals =
        operators
            .flatMap(each -> each.operator().first().map(parser -> Rival.of(parser, value -> each)))
            .prependAll(
                anySymbol(bySymbol(operators), otherPhrases)
                    .map(symbol -> Rival.of(symbol, ranked -> ranked)));
    return Option.when(!rivals.isEmpty(), () -> Rivals.longest(rivals));
  }

  /** The longest of {@code symbols}, if there are any. Most are looked up at once, in a trie. */
  private Option<Parser<Ranked<A>>> anySymbol(Map<String, Ranked<A>> symbols, List<String> others) {
    List<String> triedInTurn =
        symbols
            .keySet()
            .toList()
            .filter(symbol -> isPhrase(symbol) || !begunBy(symbol, others).isEmpty())
            .sortBy(symbol -> -symbol.length());
    Map<String, Ranked<A>> rest = symbols.removeAll(triedInTurn);
    List<Parser<Ranked<A>>> parsers =
        triedInTurn
            .map(symbol -> unless(begunBy(symbol, others), symbol).retn(symbols.get(symbol).get()))
            .appendAll(Option.when(!rest.isEmpty(), () -> lexemes.anyOf(rest)));
    if (triedInTurn.isEmpty()) {
      return parsers.headOption();
    }
    FirstCharacters first = lexemes.vocabulary().firstOf(symbols.keySet());
    return Option.some(
        new Opening(first, null).describe(Parsers.or(parsers).map(ranked -> ranked)));
  }

  private Parser<?> unless(List<String> phrases, String symbol) {
    return phrases.isEmpty()
        ? symbol(symbol)
        : Peeking.notFollowedBy(Parsers.or(phrases.map(this::symbol))).next(symbol(symbol));
  }

  private static List<String> begunBy(String symbol, List<String> phrases) {
    return phrases.filter(phrase -> phrase.startsWith(symbol + " "));
  }

  private Map<String, Ranked<A>> bySymbol(List<Ranked<A>> operators) {
    Map<String, Ranked<A>> symbols = HashMap.empty();
    for (Ranked<A> each : operators.filter(ranked -> ranked.operator().first().isLeft())) {
      String symbol = each.operator().first().getLeft();
      if (symbols.containsKey(symbol)) {
        throw new IllegalArgumentException(
            "makeExprParser: table has " + MessageQuotes.quote(symbol) + " twice");
      }
      symbols = symbols.put(symbol, each);
    }
    return symbols;
  }

  /** A phrase is also tried as it is written, for a lexer to which a blank is no space. */
  private Parser<String> symbol(String symbol) {
    return isPhrase(symbol)
        ? Relabelling.label("", word(symbol)).or(words(symbol).map(this::word).reduce(Parser::next))
        : word(symbol);
  }

  private Parser<String> word(String word) {
    return lexemes.exactly(Expectation.Kind.SYMBOL, word);
  }

  private static boolean isPhrase(String symbol) {
    return words(symbol).length() > 1;
  }
}
