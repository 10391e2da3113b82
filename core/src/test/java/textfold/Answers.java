package textfold;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;
import static textfold.text.Ghci.show;

import io.vavr.Tuple;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.collection.TreeMap;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.junit.jupiter.api.DynamicTest;
import textfold.text.Cuts;
import textfold.text.Splits;

/** Calls by the name of their function. Each gives a line, as in a file of GHC's answers. */
final class Answers {
  private Map<String, List<Supplier<String>>> calls = TreeMap.empty();

  void each(String name, Supplier<Object> f) {
    each(name, List.of(Tuple.empty()), unit -> f.get());
  }

  <A> void each(String name, List<A> inputs, Function<A, Object> f) {
    List<Supplier<String>> lines =
        inputs.map(input -> () -> name + " " + show(input) + " = " + show(f.apply(input)));
    calls = calls.put(name, lines, List::appendAll);
  }

  <A, B> void each(String name, List<A> firsts, List<B> seconds, BiFunction<A, B, Object> f) {
    each(name, firsts.crossProduct(seconds).toList(), both -> both.apply(f));
  }

  /** A test for each name on either side. */
  Iterable<DynamicTest> against(String resource) throws IOException {
    try (InputStream in = Answers.class.getResourceAsStream(resource)) {
      var golden =
          Splits.lines(new String(in.readAllBytes(), UTF_8))
              .groupBy(line -> Cuts.breakOn(" ", line)._1());
      return calls
          .keySet()
          .addAll(golden.keySet())
          .toList()
          .map(
              name ->
                  dynamicTest(
                      name,
                      () ->
                          assertThat(calls.getOrElse(name, List.empty()).map(Supplier::get))
                              .containsExactlyElementsOf(golden.getOrElse(name, List.empty()))));
    }
  }
}
