package textfold;

import static textfold.GoldenTest.COUNTS;
import static textfold.GoldenTest.LISTS;
import static textfold.GoldenTest.PARTS;
import static textfold.Prelude.*;

import io.vavr.Tuple;
import io.vavr.collection.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import textfold.list.Separators;
import textfold.list.Splitter;
import textfold.text.Chars;

/** The calls of {@code splitting} in Golden.hs. */
record SplitCalls(Answers answers) {
  private static final List<List<Integer>> ROWS =
      List.of(
          List.empty(),
          List.of(0),
          List.of(1),
          List.of(0, 0, 0),
          List.of(0, 1, 0, 0, 2, 9),
          List.of(1, 9, 0, 2, 0, 0));
  private static final List<List<Integer>> SEPARATORS =
      List.of(List.of(0), List.of(0, 0), List.of(9, 0));
  private static final List<String> STRINGS = List.of("", ";", "a;;b,😀;", ",a");

  static void make(Answers answers) {
    new SplitCalls(answers).strategies();
    answers.each("S.splitOneOf", SEPARATORS, ROWS, Separators::splitOneOf);
    answers.each("S.endBy", SEPARATORS, ROWS, Separators::endBy);
    answers.each("S.endByOneOf", SEPARATORS, ROWS, Separators::endByOneOf);
    answers.each("S.wordsBy", ROWS, xs -> wordsBy(x -> x == 0, xs));
    answers.each("S.linesBy", ROWS, xs -> linesBy(x -> x == 0, xs));
    answers.each("S.splitPlacesBlanks", PARTS.prepend(COUNTS), LISTS, Prelude::splitPlacesBlanks);
    answers.each("S.chop", LISTS, xs -> chop(rest -> Tuple.of(rest.sum(), rest.drop(2)), xs));
    answers.each(
        "S.divvy",
        COUNTS.crossProduct(List.of(1, 2)).toList(),
        LISTS,
        (n, xs) -> divvy(n._1(), n._2(), xs));
    answers.each("splitOneOf", STRINGS, t -> splitOneOf(";😀", t));
    answers.each("endBy", STRINGS, t -> endBy(";", t));
    answers.each("wordsBy", STRINGS, t -> wordsBy(Chars::isPunctuation, t));
    answers.each("linesBy", STRINGS, t -> linesBy(Chars::isPunctuation, t));
  }

  private void strategies() {
    strategy("whenElt", s -> whenElt(x -> s.head() < x));
    strategy("oneOf", Splitter::oneOf);
    strategy("onSublist", Splitter::onSublist);
    strategy("startsWith", Splitter::startsWith);
    strategy("startsWithOneOf", Splitter::startsWithOneOf);
    strategy("endsWith", Splitter::endsWith);
    strategy("endsWithOneOf", Splitter::endsWithOneOf);
    strategy("dropDelims", s -> dropDelims(onSublist(s)));
    strategy("keepDelimsL", s -> keepDelimsL(onSublist(s)));
    strategy("keepDelimsR", s -> keepDelimsR(onSublist(s)));
    adjusting("condense", Splitter::condense);
    adjusting("dropInitBlank", Splitter::dropInitBlank);
    adjusting("dropFinalBlank", Splitter::dropFinalBlank);
    adjusting("dropInnerBlanks", Splitter::dropInnerBlanks);
    adjusting("dropBlanks", Splitter::dropBlanks);
  }

  private void strategy(String name, Function<List<Integer>, Splitter<Integer>> f) {
    answers.each("S." + name, SEPARATORS, ROWS, (s, xs) -> split(f.apply(s), xs));
  }

  private void adjusting(String name, UnaryOperator<Splitter<Integer>> f) {
    List<UnaryOperator<Splitter<Integer>>> styles =
        List.of(s -> s, Splitter::dropDelims, Splitter::keepDelimsL, Splitter::keepDelimsR);
    answers.each(
        "S." + name,
        SEPARATORS,
        ROWS,
        (s, xs) -> styles.map(style -> split(f.apply(style.apply(oneOf(s))), xs)));
  }
}
