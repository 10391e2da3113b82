package textfold.benchmarks;

import static textfold.text.Splits.lines;
import static textfold.text.Splits.splitOn;

import io.vavr.collection.List;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import textfold.replace.Rule;
import textfold.text.Splits;

/** A text and its rules, kept in a folder as NAME.txt and NAME.tsv. */
record Workload(Path folder, String name) {
  static final List<String> NAMES =
      List.of("escape", "names", "british", "typos", "words", "russian", "chinese");

  String text() throws IOException {
    return Files.readString(folder.resolve(name + ".txt"));
  }

  List<Rule> rules() throws IOException {
    return lines(Files.readString(folder.resolve(name + ".tsv")))
        .map(line -> splitOn("\t", line))
        .map(cells -> Rule.of(cells.head(), cells.last()));
  }

  void write(String text, List<Rule> rules) throws IOException {
    Files.writeString(folder.resolve(name + ".txt"), text);
    Files.writeString(
        folder.resolve(name + ".tsv"),
        Splits.unlines(rules.map(rule -> rule.search().value() + "\t" + rule.replacement())));
  }
}
