package textfold.command.arguments;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import textfold.command.files.Source;
import textfold.command.terminal.Failure;
import textfold.command.terminal.Terminal;
import textfold.replace.Preference;

/** The command line. */
@Command(
    name = "text-replace",
    sortOptions = false,
    abbreviateSynopsis = true,
    usageHelpWidth = 100,
    description =
        "Applies a whole list of replacements in one pass. The longest rule that matches wins, and output is never scanned again.%n",
    footer = {
      "%nExamples:",
      "  text-replace -d , -m cat,dog,dog,cat story.txt",
      "  text-replace --rules spelling.csv --prose --in-place docs",
      "  text-replace -d , -m userName,accountId --identifiers --diff src",
      "  tail -f app.log | text-replace --mask secrets.txt"
    })
public final class Options {
  @Parameters(
      paramLabel = "FILE",
      description =
          "Inputs; - is standard input, the default. A folder needs --in-place, --diff or --check.")
  public final List<String> files = new ArrayList<>();

  @Option(
      names = {"-i", "--in-file"},
      paramLabel = "FILE",
      description = "An input file.")
  public @Nullable String inFile;

  @Option(
      names = {"-o", "--out-file"},
      paramLabel = "FILE",
      description = "Where to write; standard output by default.")
  public @Nullable String outFile;

  @Option(
      names = {"-m", "--mapping"},
      paramLabel = "LIST",
      description = "Search and replacement strings in turn, between delimiters. Repeatable.")
  public final List<String> mappings = new ArrayList<>();

  @Option(
      names = {"-f", "--map-file"},
      paramLabel = "FILE",
      description = "A file that holds such a list. Repeatable.")
  public final List<String> mapFiles = new ArrayList<>();

  @Option(
      names = {"-d", "--delimiter"},
      paramLabel = "TEXT",
      description = "A delimiter for -m and -f; there is no default. Repeatable.")
  public final List<String> delimiters = new ArrayList<>();

  @Option(
      names = {"-n", "--newline-delimiter"},
      description = "Newline is a delimiter too.")
  public boolean newlineDelimiter;

  @Option(
      names = "--rules",
      paramLabel = "FILE",
      description = "A .csv or .tsv table, a .json object, or lines such as teh->the. Repeatable.")
  public final List<String> ruleFiles = new ArrayList<>();

  @Option(names = "--header", description = "Tables have a header row, whatever it says.")
  public boolean header;

  @Option(names = "--no-header", description = "Every row of a table is a rule.")
  public boolean noHeader;

  @Option(
      names = "--candidates",
      paramLabel = "SEPARATOR",
      description = "A replacement lists candidates between these; take the first.")
  public @Nullable String candidates;

  @Option(
      names = "--prose",
      description =
          "Correct writing: whole words in any case and spelling, with their apostrophes, outside URLs.")
  public boolean prose;

  @Option(
      names = "--identifiers",
      description = "Rename in code: a rule applies in camelCase, snake_case and the other styles.")
  public boolean identifiers;

  @Option(
      names = "--mask",
      paramLabel = "FILE",
      description = "Hide every occurrence of each line of FILE. Repeatable.")
  public final List<String> maskFiles = new ArrayList<>();

  @Option(
      names = "--mask-with",
      paramLabel = "TEXT",
      description = "What each hidden run becomes; *** by default.")
  public @Nullable String maskWith;

  @Option(names = "--ignore-case", description = "Match in any case.")
  public boolean ignoreCase;

  @Option(
      names = "--preserve-case",
      description = "Match in any case, and carry lower, Capitalised or UPPER to the replacement.")
  public boolean preserveCase;

  @Option(
      names = {"-w", "--whole-words"},
      description = "Do not begin or end inside a word.")
  public boolean wholeWords;

  @Option(
      names = "--prefer",
      paramLabel = "RULE",
      description = "Which rule wins at one position: longest (the default), shortest or first.")
  public String prefer = "longest";

  @Option(names = "--in-place", description = "Rewrite the files.")
  public boolean inPlace;

  @Option(names = "--diff", description = "Write nothing; print a unified diff.")
  public boolean diff;

  @Option(
      names = "--check",
      description =
          "Write nothing; print file:line:column of each match, and exit 1 if there is one.")
  public boolean check;

  @Option(
      names = "--glob",
      paramLabel = "PATTERN",
      description =
          "In folders, take only the files that match; after !, those that do not. Repeatable.")
  public final List<String> globs = new ArrayList<>();

  @Option(names = "--hidden", description = "In folders, take names that start with a dot too.")
  public boolean hidden;

  @Option(names = "--no-ignore", description = "In folders, take what git ignores too.")
  public boolean noIgnore;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description =
          "How many threads share the files, or one large file; one for each core by default.")
  @Nullable String threads;

  @Option(names = "--stats", description = "Print a count for each rule on standard error.")
  public boolean stats;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The encoding of inputs that have no byte-order mark; UTF-8 by default.")
  public @Nullable String encoding;

  @Option(
      names = "--keep-bytes",
      description = "Pass bytes that cannot be decoded through unchanged.")
  boolean keepBytes;

  @Option(names = "--rules-encoding", paramLabel = "NAME", description = "The same for rule files.")
  public @Nullable String rulesEncoding;

  @Option(names = "--draw-trie", description = "Draw the rules as a trie, and stop.")
  public boolean drawTrie;

  @Option(names = "--version", description = "Print the version.")
  public boolean version;

  @Option(
      names = {"-h", "--help"},
      description = "Print this help.")
  public boolean help;

  public static Options parse(String[] args) throws Failure {
    Options options = new Options();
    LiteralValues.parse(new CommandLine(options), args);
    options.validate();
    return options;
  }

  public static String usage() {
    return new CommandLine(new Options()).getUsageMessage(CommandLine.Help.Ansi.OFF);
  }

  /** The inputs in order; standard input if none is named. */
  public List<String> inputs() {
    List<String> inputs = new ArrayList<>(files);
    if (inFile != null) {
      inputs.add(0, inFile);
    }
    return inputs.isEmpty() ? List.of(Source.DASH) : inputs;
  }

  /** The files that rules are read from. */
  public List<String> ruleSources() {
    List<String> all = new ArrayList<>(mapFiles);
    all.addAll(ruleFiles);
    all.addAll(maskFiles);
    return all;
  }

  public boolean masks() {
    return !maskFiles.isEmpty();
  }

  public boolean hasMode() {
    return prose || identifiers || masks();
  }

  /** A bad byte must not end a stream that is being masked. */
  public boolean keepsBytes() {
    return keepBytes || masks();
  }

  /** Whether each input is treated apart, and not joined to the others in one output. */
  public boolean treatsFilesApart() {
    return inPlace || diff || check;
  }

  /** Whether anything is said about inputs or output. */
  public boolean goesBeyondRules() {
    boolean namesFiles =
        !files.isEmpty()
            || inFile != null
            || outFile != null
            || encoding != null
            || keepBytes
            || threads != null;
    boolean walks = !globs.isEmpty() || hidden || noIgnore;
    return namesFiles || walks || treatsFilesApart() || stats || drawTrie || version || help;
  }

  public Preference preference() throws Failure {
    return switch (prefer.toLowerCase(Locale.ROOT)) {
      case "longest" -> Preference.LONGEST;
      case "shortest" -> Preference.SHORTEST;
      case "first" -> Preference.FIRST;
      default ->
          throw new Failure(
              "--prefer takes longest, shortest or first, not " + Terminal.quote(prefer));
    };
  }

  public int threads() throws Failure {
    if (threads == null) {
      return Runtime.getRuntime().availableProcessors();
    }
    refuse(
        !threads.matches("0*[1-9][0-9]{0,3}"),
        "--threads takes a number from 1 to 9999, not " + Terminal.quote(threads));
    return Integer.parseInt(threads);
  }

  private void validate() throws Failure {
    threads();
    refuse(
        (inPlace ? 1 : 0) + (diff ? 1 : 0) + (check ? 1 : 0) + (outFile != null ? 1 : 0) > 1,
        "choose one of --out-file, --in-place, --diff and --check");
    refuse(prose && identifiers, "choose one of --prose and --identifiers");
    refuse(maskWith != null && !masks(), "--mask-with needs --mask");
    refuseWithMask(prose, "--prose");
    refuseWithMask(identifiers, "--identifiers");
    refuseWithMask(preserveCase, "--preserve-case");
    refuseWithMask(masks() && preference() != Preference.LONGEST, "--prefer");
    refuseWithMask(
        !mappings.isEmpty() || !mapFiles.isEmpty() || !ruleFiles.isEmpty(), "-m, -f or --rules");
    refuseWithMask(candidates != null, "--candidates");
    refuseWithMask(diff, "--diff, which would print the secrets");
    refuseWithMask(drawTrie, "--draw-trie, which would print the secrets");
    refuse(header && noHeader, "choose one of --header and --no-header");
    refuse(inPlace && inputs().contains(Source.DASH), "--in-place needs files, not standard input");
    refuse(delimiters.contains(""), "a delimiter (-d) cannot be empty");
    refuse("".equals(candidates), "the separator of --candidates cannot be empty");
  }

  private void refuseWithMask(boolean given, String flag) throws Failure {
    refuse(given && masks(), "--mask cannot be used with " + flag);
  }

  private static void refuse(boolean mistake, String message) throws Failure {
    if (mistake) {
      throw new Failure(message);
    }
  }
}
