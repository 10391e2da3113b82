package textfold.cookbook.languages;

import static textfold.cookbook.languages.Shape.NUMBER;
import static textfold.cookbook.languages.Shape.TEXT;
import static textfold.cookbook.languages.Shape.TEXTS;
import static textfold.cookbook.languages.Shape.TRUTH;
import static textfold.cookbook.languages.Stage.on;
import static textfold.cookbook.languages.Stage.onItems;

import io.vavr.collection.List;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import textfold.cookbook.languages.Shape.ListOf;
import textfold.cookbook.languages.Shape.PairOf;
import textfold.cookbook.languages.Stage.Step;
import textfold.list.Orders;
import textfold.text.Folds;

/** The stages whose shapes depend on another stage, or on what a list holds. */
final class ListStages {
  private ListStages() {}

  static Stage map(Stage inner) {
    return onItems(
        inner,
        "a list",
        (item, f) ->
            Option.some(
                Step.of(new ListOf(f.output()), (List<Object> items) -> items.map(f.run()))));
  }

  static Stage sortOn(Stage inner) {
    return onItems(
        inner,
        "a list",
        (item, key) ->
            Option.some(
                Step.of(
                    new ListOf(item), (List<Object> items) -> Orders.sortOn(key.run(), items))));
  }

  /** A stage that tests each item. {@code output} is given their shape. */
  static Stage testing(
      Stage inner,
      UnaryOperator<Shape> output,
      BiFunction<List<Object>, Predicate<Object>, Object> run) {
    return onItems(
        inner,
        "a test that gives a truth value",
        (item, test) ->
            Option.when(
                test.output().equals(TRUTH),
                Step.of(
                    output.apply(item),
                    (List<Object> items) ->
                        run.apply(items, each -> (Boolean) test.run().apply(each)))));
  }

  /** Pairs a list with what {@code inner} makes of the same list. */
  static Stage zip(Stage inner) {
    return (input, needs) ->
        inner
            .fit(input, needs)
            .flatMap(
                other ->
                    input instanceof ListOf left && other.output() instanceof ListOf right
                        ? Either.right(
                            Step.of(
                                new ListOf(new PairOf(left.item(), right.item())),
                                (List<Object> items) ->
                                    items.zip((List<?>) other.run().apply(items))))
                        : Either.left(needs.apply("a list, and a stage that gives a list")));
  }

  static Stage fold(Function<List<Integer>, Integer> run) {
    return on(new ListOf(NUMBER), NUMBER, run);
  }

  static Option<Step> concat(Shape input) {
    return input instanceof ListOf list && list.item() instanceof ListOf pieces
        ? Option.some(Step.of(pieces, (List<List<Object>> lists) -> lists.flatMap(each -> each)))
        : Option.when(input.equals(TEXTS), Step.<List<String>>of(TEXT, Folds::concat));
  }
}
