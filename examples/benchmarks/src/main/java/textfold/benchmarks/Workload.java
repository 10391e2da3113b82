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
      List.of(
          "escape", "names", "british", "typos", "words", "russian", "chinese", "secrets",
          "accents", "terms", "astral", "phrases");

  Path textFile() {
    return folder.resolve(name + ".txt");
  }

  Path rulesFile() {
    return folder.resolve(name + ".tsv");
  }

  String text() throws IOException {
    return Files.readString(textFile());
  }

  List<Rule> rules() throws IOException {
    return lines(Files.readString(rulesFile()))
        .map(line -> splitOn("\t", line))
        .map(cells -> Rule.of(cells.head(), cells.last()));
  }

  void write(String text, List<Rule> rules) throws IOException {
    Files.writeString(textFile(), text);
    Files.writeString(
        rulesFile(),
        Splits.unlines(rules.map(rule -> rule.search().value() + "\t" + rule.replacement())));
  }
}
