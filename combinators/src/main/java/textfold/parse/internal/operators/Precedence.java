package textfold.parse.internal.operators;

import static java.util.Objects.requireNonNull;

import io.vavr.control.Option;
import org.jparsec.SourceLocation;
import org.jspecify.annotations.Nullable;
import textfold.parse.internal.errors.Abort;
import textfold.parse.internal.operators.Definition.Fixity;
import textfold.parse.internal.parsers.Places;
import textfold.parse.internal.state.Run;
import textfold.parse.internal.text.MessageQuotes;

/** Groups a flat row of operands and operators with two stacks. */
final class Precedence<A> {
  /** An operator with its row in the table: the lower, the tighter it binds. */
  record Ranked<A>(Definition<A> operator, int row) {
    Fixity fixity() {
      return operator.fixity();
    }
  }

  /** An operator where it stands, with the value of its parser and the middle of a ternary. */
  record Written<A>(
      Ranked<A> ranked, Object value, SourceLocation start, SourceLocation end, Option<A> middle) {
    Written<A> around(A operand) {
      return new Written<>(ranked, value, start, end, Option.some(operand));
    }
  }

  record Operand<A>(
      java.util.List<Written<A>> prefixes,
      SourceLocation start,
      A term,
      SourceLocation end,
      java.util.List<Written<A>> postfixes) {}

  /** An infix operator, and the operand after it. */
  record Step<A>(Written<A> infix, Operand<A> operand) {}

  /** A stack of values with their places. */
  private record Value<A>(A value, int start, int end, @Nullable Value<A> below) {}

  /** A stack of the operators that still wait for their last operand. */
  private record Waiting<A>(Written<A> written, @Nullable Waiting<A> below) {}

  private final Places.Spot origin;
  private @Nullable Value<A> values;
  private @Nullable Waiting<A> waiting;

  private Precedence(Places.Spot origin) {
    this.origin = origin;
  }

  static <A> A group(Places.Spot origin, Operand<A> first, java.util.List<Step<A>> rest) {
    if (rest.isEmpty() && first.prefixes().isEmpty() && first.postfixes().isEmpty()) {
      return first.term();
    }
    Precedence<A> stacks = new Precedence<>(origin);
    stacks.push(first);
    for (int i = 0; i < rest.size(); i++) {
      stacks.push(rest.get(i).infix());
      stacks.push(rest.get(i).operand());
    }
    while (stacks.waiting != null) {
      stacks.applyLatest(stacks.waiting);
    }
    return requireNonNull(stacks.values).value();
  }

  private void push(Operand<A> operand) {
    for (int i = 0; i < operand.prefixes().size(); i++) {
      waiting = new Waiting<>(operand.prefixes().get(i), waiting);
    }
    int start = origin.offsetOf(operand.start());
    values = new Value<>(operand.term(), start, trimmed(start, operand.end()), values);
    for (int i = 0; i < operand.postfixes().size(); i++) {
      applyTighterThan(operand.postfixes().get(i).ranked());
      apply(operand.postfixes().get(i));
    }
  }

  private void push(Written<A> infix) {
    Ranked<A> next = infix.ranked();
    applyTighterThan(next);
    if (waiting != null && waiting.written().ranked().row() == next.row()) {
      Written<A> last = waiting.written();
      if (last.ranked().fixity() != next.fixity() || next.fixity() == Fixity.NEITHER) {
        Places.Span<?> place = placeOf(infix);
        throw new Abort(
            place.start(),
            place.end(),
            nameOf(infix) + " cannot follow " + nameOf(last) + " without brackets");
      } else if (next.fixity() == Fixity.LEFT) {
        applyLatest(waiting);
        applyTighterThan(next);
      }
    }
    waiting = new Waiting<>(infix, waiting);
  }

  private Places.Span<?> placeOf(Written<A> written) {
    int start = origin.offsetOf(written.start());
    return new Places.Span<>(written.value(), start, trimmed(start, written.end()));
  }

  private int trimmed(int start, SourceLocation end) {
    return origin.run().trivia().trim(start, origin.offsetOf(end));
  }

  private String nameOf(Written<A> written) {
    Run run = origin.run();
    Places.Span<?> place = placeOf(written);
    return written
        .ranked()
        .operator()
        .first()
        .fold(
            MessageQuotes::quote,
            parser ->
                run.isDetached() || place.start() == place.end()
                    ? "an operator"
                    : MessageQuotes.quote(run.text().subSequence(place.start(), place.end())));
  }

  /** In its own row, a prefix binds tighter than the rest. */
  private void applyTighterThan(Ranked<A> next) {
    while (waiting != null
        && (waiting.written().ranked().row() < next.row()
            || (waiting.written().ranked().row() == next.row()
                && waiting.written().ranked().fixity() == Fixity.PREFIX))) {
      applyLatest(waiting);
    }
  }

  private void applyLatest(Waiting<A> latest) {
    apply(latest.written());
    waiting = latest.below();
  }

  private void apply(Written<A> written) {
    Definition<A> operator = written.ranked().operator();
    Places.Span<?> place = placeOf(written);
    Value<A> right = requireNonNull(values);
    Value<A> left = operator.isInfix() ? requireNonNull(right.below()) : right;
    int start = Math.min(place.start(), left.start());
    int end = Math.max(place.end(), right.end());
    try {
      var site = new Definition.Site(place, start, end, origin.offsets());
      A middle = written.middle().getOrElse(right.value());
      values =
          new Value<>(
              operator.meaning().apply(site, left.value(), middle, right.value()),
              start,
              end,
              left.below());
    } catch (RuntimeException e) {
      // Under jparsec's own parse, the caller gets the function's exception as the cause.
      throw e instanceof Abort || origin.run().isDetached()
          ? e
          : Abort.thrown(place.start(), place.end(), e);
    }
  }
}
