package textfold.command.formats;

import io.vavr.collection.List;
import java.util.function.Predicate;
import org.jparsec.Parser;
import textfold.command.terminal.Failure;
import textfold.command.terminal.Phrases;
import textfold.parse.Located;
import textfold.parse.Parse;
import textfold.read.ReplacementLists;
import textfold.replace.Rule;

/**
 * Reads the lists of {@code -m} and {@code -f}, and warns where one is probably not what it seems.
 */
public final class MapList {
  /** How many rules are looked at to guess a file's kind. */
  private static final int SAMPLE = 10;

  private final Parser<List<Located<Rule>>> parser;
  private final List<String> delimiters;
  private final boolean newlines;
  private final boolean inPlace;

  /** Under {@code inPlace}, pairs that are certainly out of step are refused and not warned of. */
  public MapList(List<String> delimiters, boolean newlines, boolean inPlace) throws Failure {
    if (delimiters.isEmpty() && !newlines) {
      throw new Failure(
          "a list of replacements needs a delimiter: pass -d, as in -d , or -n; for a table or JSON, use --rules");
    }
    this.parser =
        newlines
            ? ReplacementLists.replacementLines(delimiters)
            : ReplacementLists.replacementList(delimiters);
    this.delimiters = delimiters;
    this.newlines = newlines;
    this.inPlace = inPlace;
  }

  public void readArgument(String text, RuleSink sink) throws Failure {
    read("--mapping", text, sink);
  }

  public void readFile(String file, String text, RuleSink sink) throws Failure {
    if (Limits.mayBeTooMany(text)) {
      Limits.checkCount(file, fewestRules(text));
    }
    boolean endsLinesWithCr = newlines && !text.contains("\n") && !text.startsWith("\r");
    List<Located<Rule>> rules = read(file, endsLinesWithCr ? text.replace('\r', '\n') : text, sink);
    if (looksLikeTable(rules)) {
      sink.warn(
          file,
          "this looks like a table with quotes or another separator, which --rules reads and -f does not");
    } else if (newlines
        && !rules.isEmpty()
        && !delimiters.isEmpty()
        && !delimiters.exists(text::contains)) {
      sink.warn(
          file,
          "there is no "
              + delimiters.map(Phrases::quote).mkString(" or ")
              + " in this file, so each line is paired with the next");
    }
    if (newlines
        && delimiters.exists(List.of(",", ";", "\t")::contains)
        && Titles.startWithOne(
            rules.iterator().map(rule -> rule.value().replacement().isEmpty()))) {
      sink.warn(
          file,
          Titles.doubt(rules.head().value().search().value())
              + ", or move it down if it is a rule");
    }
    if (delimiters.contains("->")
        && rules.exists(
            rule -> ArrowRules.leavesAChoice(sink.chosenOf(rule.value().replacement())))) {
      sink.warn(
          file,
          "some replacements look like a choice of corrections, which -f writes whole and --rules skips");
    }
    if (!newlines
        && !rules.isEmpty()
        && text.endsWith("\n")
        && rules.last().end() == text.length()) {
      sink.warn(
          file,
          "the file's last newline is part of the last replacement; pass -n if it should not be");
    }
  }

  /** A rule has at most two stretches of text between delimiters. */
  private long fewestRules(String text) {
    List<String> all = newlines ? delimiters.prependAll(List.of("\r\n", "\n")) : delimiters;
    long stretches = 0;
    boolean inside = false;
    for (int at = 0; at < text.length(); ) {
      int delimiter = delimiterAt(all, text, at);
      stretches += delimiter == 0 && !inside ? 1 : 0;
      inside = delimiter == 0;
      at += Math.max(delimiter, 1);
    }
    return (stretches + 1) / 2;
  }

  /** The length of the first of {@code delimiters} that stands at {@code at}, or zero. */
  private static int delimiterAt(List<String> delimiters, String text, int at) {
    for (List<String> rest = delimiters; !rest.isEmpty(); rest = rest.tail()) {
      if (text.startsWith(rest.head(), at)) {
        return rest.head().length();
      }
    }
    return 0;
  }

  private boolean looksLikeTable(List<Located<Rule>> rules) {
    List<String> sample =
        rules
            .take(SAMPLE)
            .map(Located::value)
            .flatMap(rule -> List.of(rule.search().value(), rule.replacement()))
            .filter(value -> !value.isEmpty());
    return newlines
        && !delimiters.isEmpty()
        && sample.length() > 1
        && (sample.forAll(value -> value.matches("\"\\w.*\""))
            || List.of(",", ";", "\t")
                .exists(separator -> sample.forAll(value -> value.indexOf(separator) > 0)));
  }

  private List<Located<Rule>> read(String source, String text, RuleSink sink) throws Failure {
    List<Located<Rule>> rules =
        Parse.all(parser, text).getOrElseThrow(error -> new Failure(error.render(source)));
    Predicate<Located<Rule>> straddles =
        rule -> isLineEnd(text, rule.start() + rule.value().search().value().length());
    boolean pairsAreLines = newlines && !delimiters.isEmpty() && delimiters.exists(text::contains);
    int line = 1;
    int counted = 0;
    for (Located<Rule> rule : rules) {
      for (; counted < rule.start(); counted++) {
        line += text.charAt(counted) == '\n' ? 1 : 0;
      }
      String search = rule.value().search().value();
      if (pairsAreLines && straddles.test(rule)) {
        String doubt =
            Phrases.quote(search)
                + " takes its replacement from the next line; is a delimiter missing?";
        if (inPlace && delimiterAt(delimiters, text, rule.end()) > 0) {
          throw new Failure(
              source
                  + ":"
                  + line
                  + ": "
                  + doubt
                  + "\nThe later pairs are out of step, so no file is changed.");
        }
        sink.warn(source + ":" + line, doubt);
      }
      sink.add(search, rule.value().replacement(), source + ":" + line);
    }
    return rules;
  }

  private static boolean isLineEnd(String text, int at) {
    return text.startsWith("\n", at) || text.startsWith("\r\n", at);
  }
}
