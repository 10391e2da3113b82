package textfold.benchmarks;

import static textfold.benchmarks.Contest.on;

import io.vavr.collection.List;
import java.util.concurrent.Callable;
import java.util.function.IntFunction;
import textfold.benchmarks.Contest.Entrant;
import textfold.pretty.Doc;

/** How the time to render a document grows with its size. */
final class PrintingContests {
  private PrintingContests() {}

  static List<Contest> all() {
    return List.of(
        growth("items", 1_000_000, PrintingContests::wide),
        growth("levels", 100_000, PrintingContests::deep));
  }

  private static Contest growth(String unit, int size, IntFunction<Doc> document) {
    return Contest.of(
        "printing",
        size + " " + unit,
        rendering(size, document),
        Entrant.yardstick(size / 10 + " " + unit, rendering(size / 10, document)));
  }

  private static Callable<Callable<?>> rendering(int size, IntFunction<Doc> document) {
    return () -> on(document.apply(size), doc -> doc.render(80));
  }

  private static Doc wide(int items) {
    return Doc.fillSep(
        List.tabulate(items, i -> Doc.sep(List.of(Doc.text("item"), Doc.text("" + i % 1000)))));
  }

  /** It is not indented, or its text would grow with the square of its depth. */
  private static Doc deep(int levels) {
    Doc doc = Doc.text("x");
    for (int i = 0; i < levels; i++) {
      doc = Doc.parens(Doc.sep(List.of(Doc.text("f"), doc)));
    }
    return doc;
  }
}
