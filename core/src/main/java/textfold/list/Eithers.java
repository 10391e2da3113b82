package textfold.list;

import static textfold.internal.Require.notNull;

import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.collection.List;
import io.vavr.control.Either;
import java.util.function.Function;

/** Haskell's Data.Either. */
public final class Eithers {
  private Eithers() {}

  /**
   * What the function for its side makes of it. O(1).
   *
   * <pre>{@code
   * either(error -> 0, x -> x * 10, Either.right(2))   // 20
   * }</pre>
   */
  public static <L, R, B> B either(
      Function<? super L, ? extends B> ifLeft,
      Function<? super R, ? extends B> ifRight,
      Either<L, R> value) {
    notNull("either", "ifLeft", ifLeft, "ifRight", ifRight, "value", value);
    return value.fold(ifLeft, ifRight);
  }

  /**
   * Whether it is on the left. O(1).
   *
   * <pre>{@code
   * isLeft(Either.left(1))   // true
   * }</pre>
   */
  public static boolean isLeft(Either<?, ?> value) {
    notNull("isLeft", "value", value);
    return value.isLeft();
  }

  /**
   * Whether it is on the right. O(1).
   *
   * <pre>{@code
   * isRight(Either.left(1))   // false
   * }</pre>
   */
  public static boolean isRight(Either<?, ?> value) {
    notNull("isRight", "value", value);
    return value.isRight();
  }

  /**
   * The value, if it is on the left. O(1).
   *
   * <pre>{@code
   * fromLeft(7, Either.left(1))   // 1
   * }</pre>
   */
  public static <L> L fromLeft(L otherwise, Either<L, ?> value) {
    notNull("fromLeft", "otherwise", otherwise, "value", value);
    return value.isLeft() ? value.getLeft() : otherwise;
  }

  /**
   * The value, if it is on the right. O(1).
   *
   * <pre>{@code
   * fromRight(7, Either.left(1))   // 7
   * }</pre>
   */
  public static <R> R fromRight(R otherwise, Either<?, R> value) {
    notNull("fromRight", "otherwise", otherwise, "value", value);
    return value.getOrElse(otherwise);
  }

  /**
   * The values on the left. O(n).
   *
   * <pre>{@code
   * lefts(List.of(Either.left(1), Either.right(2)))   // List(1)
   * }</pre>
   *
   * <p>Needs finite input.
   */
  public static <L, R> List<L> lefts(Iterable<Either<L, R>> values) {
    notNull("lefts", "values", values);
    return List.ofAll(values).flatMap(Either::swap);
  }

  /**
   * The values on the right. O(n).
   *
   * <pre>{@code
   * rights(List.of(Either.left(1), Either.right(2)))   // List(2)
   * }</pre>
   *
   * <p>Needs finite input.
   */
  public static <L, R> List<R> rights(Iterable<Either<L, R>> values) {
    notNull("rights", "values", values);
    return List.ofAll(values).flatMap(value -> value);
  }

  /**
   * The values on the left, and those on the right. O(n).
   *
   * <pre>{@code
   * partitionEithers(List.of(Either.left(1), Either.right(2)))   // (List(1), List(2))
   * }</pre>
   *
   * <p>Needs finite input.
   */
  public static <L, R> Tuple2<List<L>, List<R>> partitionEithers(Iterable<Either<L, R>> values) {
    notNull("partitionEithers", "values", values);
    List<Either<L, R>> all = List.ofAll(values);
    return Tuple.of(lefts(all), rights(all));
  }

  /**
   * The first value on the left, or else all those on the right. O(n).
   *
   * <pre>{@code
   * sequenceEither(List.of(Either.left(1), Either.right(2)))   // Left(1)
   * sequenceEither(map(x -> Either.left(x), enumFrom(1)))   // Left(1)
   * }</pre>
   *
   * <p>Takes endless input, if a prefix settles the answer.
   */
  public static <L, R> Either<L, List<R>> sequenceEither(Iterable<Either<L, R>> values) {
    notNull("sequenceEither", "values", values);
    return traverseEither(value -> value, values);
  }

  /**
   * The first result of {@code f} on the left, where it stops; or else all those on the right.
   * O(n).
   *
   * <pre>{@code
   * traverseEither(x -> x < 3 ? Either.right(x) : Either.left(x), enumFrom(1))   // Left(3)
   * }</pre>
   *
   * <p>Takes endless input.
   */
  public static <A, L, R> Either<L, List<R>> traverseEither(
      Function<? super A, Either<L, R>> f, Iterable<A> items) {
    notNull("traverseEither", "f", f, "items", items);
    List<R> found = List.empty();
    for (A item : items) {
      Either<L, R> result = f.apply(item);
      if (result.isLeft()) {
        return Either.left(result.getLeft());
      }
      found = found.prepend(result.get());
    }
    return Either.right(found.reverse());
  }
}
