package textfold.parse;

import static textfold.parse.Combinators.many;

import io.vavr.Tuple;
import io.vavr.collection.HashMap;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import java.util.function.Predicate;
import org.jparsec.Parser;
import org.jparsec.Parsers;
import textfold.parse.Operator.Fixity;
import textfold.parse.internal.errors.Abort;
import textfold.parse.internal.parsers.Places;
import textfold.parse.internal.text.MessageQuotes;

/**
 * Reads an expression as a flat row of operands and operators, and then groups it with two stacks.
 */
final class Precedence<A> {
  /** An operator with its row in the table: the lower, the tighter it binds. */
  private record Ranked<A>(Operator<A> operator, int row) {
    Fixity fixity() {
      return operator.fixity();
    }

    String symbol() {
      return operator.symbols().head();
    }
  }

  private record Operand<A>(List<Ranked<A>> prefixes, A term, List<Ranked<A>> postfixes) {}

  /** An infix operator where it stands, with the middle of a ternary. */
  private record Infix<A>(int offset, Ranked<A> ranked, List<A> middle) {}

  /** The latest first. */
  private List<A> operands = List.empty();

  /** The operators that still wait for their last operand, the latest first. */
  private List<Ranked<A>> waiting = List.empty();

  private Precedence() {}

  static <A> Parser<A> parser(Lexer given, Parser<A> term, List<List<Operator<A>>> table) {
    List<Ranked<A>> all =
        table
            .zipWithIndex((row, index) -> row.map(each -> new Ranked<>(each, index)))
            .flatMap(row -> row);
    Lexer lexer =
        given.withOperators(
            all.flatMap(each -> each.operator().symbols()).toJavaArray(String[]::new));
    Parser<Operand<A>> operand =
        Parsers.sequence(
            many(anyOf(lexer, all, fixity -> fixity == Fixity.PREFIX)),
            term,
            many(anyOf(lexer, all, fixity -> fixity == Fixity.POSTFIX)),
            Operand::new);
    Parser<Ranked<A>> between =
        anyOf(lexer, all, fixity -> fixity != Fixity.PREFIX && fixity != Fixity.POSTFIX);
    return Combinators.recursive(
        self -> {
          Map<Ranked<A>, Parser<List<A>>> middles =
              all.filter(each -> each.fixity() == Fixity.TERNARY)
                  .toMap(
                      each -> each,
                      each ->
                          self.followedBy(lexer.symbol(each.operator().symbols().last()))
                              .map(List::of));
          Parser<Infix<A>> infix =
              Places.whole(between)
                  .next(
                      read ->
                          middles
                              .getOrElse(read.value(), Parsers.constant(List.empty()))
                              .map(middle -> new Infix<>(read.start(), read.value(), middle)));
          return Parsers.sequence(
              operand,
              Parsers.sequence(infix, operand, Tuple::of).many(),
              (first, rest) -> {
                Precedence<A> stacks = new Precedence<>();
                stacks.push(first);
                rest.forEach(
                    step -> {
                      stacks.push(step._1());
                      stacks.push(step._2());
                    });
                return stacks.finish();
              });
        });
  }

  private static <A> Parser<Ranked<A>> anyOf(
      Lexer lexer, List<Ranked<A>> all, Predicate<Fixity> wanted) {
    Map<String, Ranked<A>> bySymbol = HashMap.empty();
    for (Ranked<A> each : all.filter(ranked -> wanted.test(ranked.fixity()))) {
      if (bySymbol.containsKey(each.symbol())) {
        throw new IllegalArgumentException(
            "makeExprParser: table has " + MessageQuotes.quote(each.symbol()) + " twice");
      }
      bySymbol = bySymbol.put(each.symbol(), each);
    }
    return bySymbol.isEmpty() ? Parsers.never() : lexer.choice(bySymbol);
  }

  private void push(Operand<A> operand) {
    waiting = waiting.prependAll(operand.prefixes().reverse());
    operands = operands.prepend(operand.term());
    for (Ranked<A> postfix : operand.postfixes()) {
      applyTighterThan(postfix);
      apply(postfix);
    }
  }

  private void push(Infix<A> infix) {
    Ranked<A> next = infix.ranked();
    applyTighterThan(next);
    if (!waiting.isEmpty() && waiting.head().row() == next.row()) {
      Ranked<A> last = waiting.head();
      if (last.fixity() != next.fixity() || next.fixity() == Fixity.NEITHER) {
        throw new Abort(
            infix.offset(),
            infix.offset() + next.symbol().length(),
            MessageQuotes.quote(next.symbol())
                + " cannot follow "
                + MessageQuotes.quote(last.symbol())
                + " without brackets");
      } else if (next.fixity() == Fixity.LEFT) {
        applyLatest();
        applyTighterThan(next);
      }
    }
    waiting = waiting.prepend(next);
    operands = operands.prependAll(infix.middle());
  }

  /** In its own row, a prefix binds tighter than the rest. */
  private void applyTighterThan(Ranked<A> next) {
    while (!waiting.isEmpty()
        && (waiting.head().row() < next.row()
            || (waiting.head().row() == next.row() && waiting.head().fixity() == Fixity.PREFIX))) {
      applyLatest();
    }
  }

  private A finish() {
    while (!waiting.isEmpty()) {
      applyLatest();
    }
    return operands.head();
  }

  private void applyLatest() {
    apply(waiting.head());
    waiting = waiting.tail();
  }

  private void apply(Ranked<A> ranked) {
    int arity =
        switch (ranked.fixity()) {
          case PREFIX, POSTFIX -> 1;
          case LEFT, RIGHT, NEITHER -> 2;
          case TERNARY -> 3;
        };
    List<A> taken = List.empty();
    for (int i = 0; i < arity; i++, operands = operands.tail()) {
      taken = taken.prepend(operands.head());
    }
    operands = operands.prepend(ranked.operator().applyTo(taken));
  }
}
