package textfold.command.rules;

import io.vavr.collection.List;
import java.io.IOException;
import java.io.Reader;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import textfold.command.arguments.Options;
import textfold.command.files.Encoding;
import textfold.command.files.Input;
import textfold.command.files.Source;
import textfold.command.terminal.Failure;
import textfold.command.terminal.Terminal;
import textfold.replace.Replacer;

/** Gathers the rules of every source: all {@code -m}, then all {@code -f}, then {@code --rules}. */
public final class RuleLoader implements RuleSink {
  private static final int MOST_WARNINGS = 10;

  /** Twice the limit on rules leaves room for any punctuation, and stops an endless file. */
  private static final int MOST_UNITS = 200_000_000;

  private final Options options;
  private final Encoding.Request encoding;

  /** The replacement so far for each search string; kept only if there is a table to compare. */
  private final Map<String, String> seen = new HashMap<>();

  private Replacer.Builder builder;
  private long count;
  private int warnings;

  private RuleLoader(Options options) throws Failure {
    this.options = options;
    encoding = Encoding.Request.forRules(options.rulesEncoding);
    builder = Replacer.builder().prefer(options.preference());
    builder = options.ignoreCase ? builder.ignoreCase() : builder;
    builder = options.preserveCase ? builder.preserveCase() : builder;
    builder = options.wholeWords ? builder.wholeWords() : builder;
  }

  public static Replacer.Builder load(Options options) throws IOException {
    RuleLoader rules = new RuleLoader(options);
    rules.readLists();
    for (String file : options.ruleFiles) {
      rules.readRuleFile(file);
    }
    if (rules.warnings > MOST_WARNINGS) {
      Terminal.report("warning: and " + (rules.warnings - MOST_WARNINGS) + " more");
    }
    return rules.builder;
  }

  private void readLists() throws IOException {
    if (options.mappings.isEmpty() && options.mapFiles.isEmpty()) {
      return;
    }
    MapList syntax = new MapList(List.ofAll(options.delimiters), options.newlineDelimiter, this);
    for (String mapping : options.mappings) {
      syntax.readArgument(mapping);
    }
    for (String file : options.mapFiles) {
      long before = count;
      syntax.readFile(file, textOf(file));
      warnIfEmpty(file, before);
    }
  }

  private void readRuleFile(String file) throws IOException {
    long before = count;
    String text = textOf(file);
    String name = file.toLowerCase(Locale.ROOT);
    boolean table = name.endsWith(".csv") || name.endsWith(".tsv");
    if (name.endsWith(".json") || (!table && text.stripLeading().startsWith("{"))) {
      JsonRules.read(file, text, new TypingWarnings(this));
    } else {
      RuleTable.read(file, text, header(), new TypingWarnings(this));
    }
    warnIfEmpty(file, before);
  }

  private RuleTable.Header header() {
    if (options.noHeader) {
      return RuleTable.Header.ABSENT;
    }
    return options.header ? RuleTable.Header.PRESENT : RuleTable.Header.DETECT;
  }

  private void warnIfEmpty(String file, long countBefore) {
    if (count == countBefore) {
      warn(file, "there are no rules in this file");
    }
  }

  private String textOf(String file) throws IOException {
    try (Input in = Input.open(Source.named(file), encoding, bytes -> {})) {
      Reader reader = in.text();
      if (in.isBinary() && options.ruleFiles.contains(file)) {
        throw new Failure(file + ": this is a binary file; save a spreadsheet as .csv first");
      }
      StringBuilder text = new StringBuilder();
      char[] buffer = new char[1 << 14];
      for (int read = reader.read(buffer); read >= 0; read = reader.read(buffer)) {
        if (text.append(new String(buffer, 0, read)).length() > MOST_UNITS) {
          throw new Failure(
              file + ": the file is over the limit of 100,000,000 characters of rules");
        }
      }
      return text.toString();
    }
  }

  @Override
  public void add(String search, String replacement, String place) throws Failure {
    try {
      builder = builder.add(search, replacement);
      count++;
    } catch (IllegalArgumentException e) {
      throw new Failure(
          place
              + ": "
              + String.valueOf(e.getMessage()).replace("Rule: search", "the search string"));
    }
    if (!options.ruleFiles.isEmpty()) {
      String outcome = options.preserveCase ? fold(replacement) : replacement;
      String earlier =
          seen.put(options.ignoreCase || options.preserveCase ? fold(search) : search, outcome);
      if (earlier != null && !earlier.equals(outcome)) {
        warn(
            place,
            Terminal.quote(search)
                + " becomes "
                + Terminal.quote(replacement)
                + " here but "
                + Terminal.quote(earlier)
                + " in an earlier rule; the last wins");
      }
    }
  }

  @Override
  public void warn(String place, String message) {
    if (++warnings <= MOST_WARNINGS) {
      Terminal.report(place + ": warning: " + message);
    }
  }

  /** Near enough to the replacer's own folding to warn by. */
  private static String fold(String text) {
    int[] folded =
        text.codePoints().map(Character::toUpperCase).map(Character::toLowerCase).toArray();
    return new String(folded, 0, folded.length);
  }
}
