package textfold.cookbook.languages;

import io.vavr.Tuple2;
import io.vavr.collection.List;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import textfold.parse.ParseError;

/** One operation of a pipeline, before the shape of its input is known. */
@FunctionalInterface
interface Stage {
  /** The step for such an input. Otherwise {@code needs} makes the error from what would fit. */
  Either<ParseError, Step> fit(Shape input, Function<String, ParseError> needs);

  /** A function on values whose shape has been checked, and the shape of its result. */
  record Step(Shape output, UnaryOperator<Object> run) {
    @SuppressWarnings("unchecked") // The check of shapes stands in for the compiler's.
    static <A> Step of(Shape output, Function<A, ?> run) {
      return new Step(output, value -> run.apply((A) value));
    }
  }

  /** A stage that takes the shapes for which {@code step} gives something. */
  static Stage taking(String wanted, Function<Shape, Option<Step>> step) {
    return (input, needs) -> step.apply(input).toEither(() -> needs.apply(wanted));
  }

  static <A> Stage on(Shape input, Shape output, Function<A, ?> run) {
    return taking(input.name(), shape -> Option.when(shape.equals(input), Step.of(output, run)));
  }

  static Stage onText(Shape output, Function<String, ?> run) {
    return on(Shape.TEXT, output, run);
  }

  static Stage onTexts(Shape output, Function<List<String>, ?> run) {
    return on(Shape.TEXTS, output, run);
  }

  /** A stage for any list. {@code output} is given the shape of its items. */
  static Stage onList(UnaryOperator<Shape> output, Function<List<Object>, ?> run) {
    return taking(
        "a list",
        shape ->
            shape instanceof Shape.ListOf list
                ? Option.some(Step.of(output.apply(list.item()), run))
                : Option.none());
  }

  static Stage onPair(Function<Shape.PairOf, Shape> output, Function<Tuple2<?, ?>, ?> run) {
    return taking(
        "a pair",
        shape ->
            shape instanceof Shape.PairOf pair
                ? Option.some(Step.of(output.apply(pair), run))
                : Option.none());
  }

  /**
   * A stage that runs {@code inner} on each item. {@code outer} is given their shape and its step.
   */
  static Stage onItems(Stage inner, String wanted, BiFunction<Shape, Step, Option<Step>> outer) {
    return (input, needs) ->
        input instanceof Shape.ListOf list
            ? inner
                .fit(list.item(), needs)
                .flatMap(step -> outer.apply(list.item(), step).toEither(() -> needs.apply(wanted)))
            : Either.left(needs.apply("a list"));
  }
}
