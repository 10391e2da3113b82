package textfold.list;

import static org.assertj.core.api.Assertions.assertThat;
import static textfold.Prelude.enumFrom;
import static textfold.Prelude.enumFromTo;
import static textfold.Prelude.take;

import io.vavr.Tuple;
import io.vavr.collection.Iterator;
import io.vavr.collection.List;
import io.vavr.collection.Stream;
import java.lang.ref.WeakReference;
import java.util.Comparator;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import textfold.Prelude;

class LongStreamsTest {
  private WeakReference<Object> head = new WeakReference<>(null);
  private boolean wasFreed;

  /** 100 items. It notes whether its head was free when the 50th was made. */
  private <A> Stream<A> watched(Function<Integer, A> item) {
    wasFreed = false;
    Stream<A> items =
        Iterator.range(0, 100)
            .map(
                n -> {
                  if (n == 50) {
                    System.gc();
                    wasFreed = head.get() == null;
                  }
                  return item.apply(n);
                })
            .toStream();
    head = new WeakReference<>(items);
    return items;
  }

  private Stream<Integer> numbers() {
    return watched(n -> n);
  }

  @Test
  void aFunctionThatWalksAStreamDoesNotHoldItsHead() {
    List.<Runnable>of(
            () -> Prelude.drop(60, numbers()),
            () -> Prelude.dropWhile(n -> n < 60, numbers()),
            () -> Prelude.index(numbers(), 60),
            () -> Prelude.find(n -> n > 60, numbers()),
            () -> Prelude.findIndex(n -> n > 60, numbers()),
            () -> Prelude.elemIndex(60, numbers()),
            () -> Prelude.filter(n -> n > 60, numbers()),
            () -> Prelude.intersect(numbers(), List.of(60)),
            () -> Prelude.any(n -> n > 60, numbers()),
            () -> Prelude.all(n -> n < 60, numbers()),
            () -> Prelude.and(watched(n -> true)),
            () -> Prelude.or(watched(n -> false)),
            () -> Prelude.elem(60, numbers()),
            () -> Prelude.notElem(60, numbers()),
            () -> Prelude.lookup(60, watched(n -> Tuple.of(n, n))),
            () -> Prelude.sum(Prelude.take(70, numbers())),
            () -> Prelude.sum(numbers()),
            () -> Prelude.product(numbers()),
            () -> Prelude.length(numbers()),
            () -> Prelude.last(numbers()),
            () -> Prelude.foldl(Integer::sum, 0, numbers()),
            () -> Prelude.foldl1(Integer::sum, numbers()),
            () -> Prelude.maximum(numbers()),
            () -> Prelude.minimum(numbers()),
            () -> Prelude.minimumBy(Comparator.naturalOrder(), numbers()))
        .forEachWithIndex(
            (walk, i) -> {
              walk.run();
              assertThat(wasFreed).as("call " + i).isTrue();
            });
  }

  @Test
  void rangesDoNotWrapAroundAtTheLeastValue() {
    int least = Integer.MIN_VALUE;
    assertThat(take(2, enumFrom(least))).containsExactly(least, least + 1);
    assertThat(enumFromTo(0, least)).isEmpty();
    assertThat(enumFromTo(least, least + 1)).containsExactly(least, least + 1);
    assertThat(enumFromTo(0L, Long.MIN_VALUE)).isEmpty();
    assertThat(enumFrom(Integer.MAX_VALUE)).containsExactly(Integer.MAX_VALUE);
  }
}
