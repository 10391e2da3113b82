package textfold.parse.internal.operators;

import io.vavr.control.Either;
import io.vavr.control.Option;
import org.jparsec.Parser;
import textfold.parse.internal.parsers.Places;
import textfold.parse.internal.state.OffsetMap;

/**
 * What an entry of an operator table says.
 *
 * @param first a symbol, or else a parser
 * @param second what ends the middle operand of a ternary
 */
public record Definition<A>(
    Fixity fixity,
    Either<String, Parser<?>> first,
    Option<Either<String, Parser<?>>> second,
    Meaning<A> meaning) {
  /** Where an operator stands, and how an infix groups. */
  public enum Fixity {
    PREFIX,
    POSTFIX,
    LEFT,
    RIGHT,
    NEITHER
  }

  /**
   * One use of an operator.
   *
   * @param operator the value of its parser, at its place
   * @param start where the operator together with its operands starts
   */
  public record Site(Places.Span<?> operator, int start, int end, OffsetMap offsets) {}

  /** An operator's function. */
  @FunctionalInterface
  public interface Meaning<A> {
    /** An operator with fewer than three operands ignores {@code middle}, or {@code right} too. */
    A apply(Site site, A left, A middle, A right);
  }

  boolean isInfix() {
    return fixity != Fixity.PREFIX && fixity != Fixity.POSTFIX;
  }
}
