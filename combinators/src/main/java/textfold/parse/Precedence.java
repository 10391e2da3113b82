package textfold.parse;

import io.vavr.Tuple2;
import io.vavr.collection.List;
import io.vavr.control.Option;
import textfold.parse.Operator.Fixity;
import textfold.parse.internal.errors.Abort;
import textfold.parse.internal.parsers.Places;
import textfold.parse.internal.state.Run;
import textfold.parse.internal.text.MessageQuotes;

/** Groups a flat row of operands and operators with two stacks. */
final class Precedence<A> {
  /** An operator with its row in the table: the lower, the tighter it binds. */
  record Ranked<A>(Operator<A> operator, int row) {
    Fixity fixity() {
      return operator.fixity();
    }
  }

  /** An operator where it stands, with the value of its parser. */
  record Written<A>(Ranked<A> ranked, Located<Object> place) {}

  record Operand<A>(List<Written<A>> prefixes, Located<A> term, List<Written<A>> postfixes) {}

  /** An infix operator, with the middle of a ternary. */
  record Infix<A>(Written<A> written, Option<A> middle) {}

  private final Places.Spot start;

  /** The latest first. */
  private List<Located<A>> operands = List.empty();

  /** The operators that still wait for their last operand, the latest first. */
  private List<Written<A>> waiting = List.empty();

  private Precedence(Places.Spot start) {
    this.start = start;
  }

  static <A> A group(Places.Spot start, Operand<A> first, List<Tuple2<Infix<A>, Operand<A>>> rest) {
    Precedence<A> stacks = new Precedence<>(start);
    stacks.push(first);
    for (Tuple2<Infix<A>, Operand<A>> step : rest) {
      stacks.push(step._1());
      stacks.push(step._2());
    }
    return stacks.finish();
  }

  private void push(Operand<A> operand) {
    for (Written<A> prefix : operand.prefixes()) {
      waiting = waiting.prepend(prefix);
    }
    operands = operands.prepend(operand.term());
    for (Written<A> postfix : operand.postfixes()) {
      applyTighterThan(postfix.ranked());
      apply(postfix);
    }
  }

  private void push(Infix<A> infix) {
    Ranked<A> next = infix.written().ranked();
    Located<?> place = infix.written().place();
    applyTighterThan(next);
    if (!waiting.isEmpty() && waiting.head().ranked().row() == next.row()) {
      Written<A> last = waiting.head();
      if (last.ranked().fixity() != next.fixity() || next.fixity() == Fixity.NEITHER) {
        throw new Abort(
            place.start(),
            place.end(),
            nameOf(infix.written()) + " cannot follow " + nameOf(last) + " without brackets");
      } else if (next.fixity() == Fixity.LEFT) {
        applyLatest();
        applyTighterThan(next);
      }
    }
    waiting = waiting.prepend(infix.written());
    if (infix.middle().isDefined()) {
      operands = operands.prepend(new Located<>(infix.middle().get(), place.end(), place.end()));
    }
  }

  private String nameOf(Written<A> written) {
    Run run = start.run();
    Located<?> place = written.place();
    return written
        .ranked()
        .operator()
        .first()
        .fold(
            MessageQuotes::quote,
            parser ->
                run == null || place.start() == place.end()
                    ? "an operator"
                    : MessageQuotes.quote(
                        run.text().subSequence(place.start(), place.end()).toString()));
  }

  /** In its own row, a prefix binds tighter than the rest. */
  private void applyTighterThan(Ranked<A> next) {
    while (!waiting.isEmpty()
        && (waiting.head().ranked().row() < next.row()
            || (waiting.head().ranked().row() == next.row()
                && waiting.head().ranked().fixity() == Fixity.PREFIX))) {
      applyLatest();
    }
  }

  private A finish() {
    while (!waiting.isEmpty()) {
      applyLatest();
    }
    return operands.head().value();
  }

  private void applyLatest() {
    apply(waiting.head());
    waiting = waiting.tail();
  }

  private void apply(Written<A> written) {
    Operator<A> operator = written.ranked().operator();
    Located<Object> place = written.place();
    int end = Math.max(place.end(), operands.head().end());
    int begin = place.start();
    List<A> taken = List.empty();
    for (int i = 0; i < operator.arity(); i++) {
      begin = Math.min(place.start(), operands.head().start());
      taken = taken.prepend(operands.head().value());
      operands = operands.tail();
    }
    try {
      var use = new Operator.Use<>(place, new Located<>("", begin, end), start.shifts());
      operands = operands.prepend(new Located<>(operator.applyTo(use, taken), begin, end));
    } catch (RuntimeException e) {
      // Under jparsec's own parse, the caller gets the function's exception as the cause.
      throw e instanceof Abort || start.run() == null
          ? e
          : Abort.thrown(place.start(), place.end(), e);
    }
  }
}
