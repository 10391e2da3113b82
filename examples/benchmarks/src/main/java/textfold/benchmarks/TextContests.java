package textfold.benchmarks;

import static textfold.benchmarks.Contest.onEach;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import io.vavr.collection.CharSeq;
import io.vavr.collection.List;
import java.nio.file.Path;
import java.util.Collections;
import java.util.StringTokenizer;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.apache.commons.lang3.StringUtils;
import textfold.benchmarks.Contest.Entrant;
import textfold.text.Cuts;
import textfold.text.Searches;
import textfold.text.Splits;
import textfold.text.Transforms;

/**
 * The contests of the text functions. Each entrant gives all its pieces, for each piece of input.
 */
final class TextContests {

  private final Workload english;

  private TextContests(Workload english) {
    this.english = english;
  }

  static List<Contest> all(Path folder) {
    return new TextContests(new Workload(folder, "words")).contests();
  }

  private List<Contest> contests() {
    Splitter commas = Splitter.on(',');
    Splitter spaces = Splitter.on(CharMatcher.whitespace()).omitEmptyStrings();
    return List.of(
        contest(
            "splitOn",
            text -> Splits.splitOn(",", text),
            peer("String.split", text -> text.split(",", -1)),
            peer("Guava", commas::splitToList),
            peer("CharSeq", text -> CharSeq.of(text).split(",", -1))),
        contest(
            "words",
            Splits::words,
            peer("StringTokenizer", text -> Collections.list(new StringTokenizer(text))),
            peer("Guava", spaces::splitToList)),
        contest(
            "replace",
            text -> Transforms.replace("the", "THE", text),
            peer("String.replace", text -> text.replace("the", "THE")),
            peer("CharSeq", text -> CharSeq.of(text).replace("the", "THE"))),
        contest(
            "count",
            text -> Searches.count("the", text),
            peer("String.indexOf", text -> StringUtils.countMatches(text, "the"))),
        contest(
            "strip",
            Cuts::strip,
            peer("String.strip", String::strip),
            peer("Guava", CharMatcher.whitespace()::trimFrom),
            peer("CharSeq", text -> CharSeq.of(text).trim())));
  }

  private Contest contest(String name, Function<String, ?> ours, Entrant... peers) {
    return Contest.of("text", name, onPieces(ours), peers);
  }

  private Entrant peer(String name, Function<String, ?> function) {
    return Entrant.of(name, onPieces(function));
  }

  private Callable<Callable<?>> onPieces(Function<String, ?> function) {
    return () -> onEach(Splits.chunksOf(200, english.text()).take(5_000), function);
  }
}
