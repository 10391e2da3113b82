package textfold.command.secrets;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import textfold.command.formats.RuleSink;
import textfold.command.secrets.EnvReader.Statement;
import textfold.command.terminal.Failure;
import textfold.command.warnings.Spaces;

/**
 * Reads the file of {@code --mask-env}. Tools disagree on what a line means, so each has its own
 * {@link EnvReader}, and all their values are hidden. No message quotes the file, not even a name:
 * what one tool takes for a name may be a part of another's secret.
 */
public final class EnvFile {
  private record Reading(EnvReader reader, Statement statement) {}

  private static final Pattern LIKELY_LINE =
      Pattern.compile("(?m)^(?:export +)?[A-Z][A-Z0-9_]*=[^=\\s]");

  /**
   * Without a value, this passes a variable on from the environment. Other text may be a secret.
   */
  private static final Pattern USUAL_NAME = Pattern.compile("[A-Z_][A-Z0-9_]*+(?:\\s++#.*)?");

  /** An assignment that is a word by itself, as both are in {@code export A=1 B=2}. */
  private static final Pattern PLAIN_VALUE =
      Pattern.compile("(?<!\\S)\\w++(?:=|: ++)(['\"]?)(\\S+?)\\1;?(?!\\S)");

  private final String text;
  private final boolean hadCrLf;
  private final RuleSink sink;

  /** The readings that start on each line, by the line's offset. */
  private final Map<Integer, List<Reading>> readings = new HashMap<>();

  /** The text that any tool takes, and the part of it that is more than a bare name. */
  private final BitSet taken = new BitSet();

  private final BitSet understood = new BitSet();

  /** The names that any tool has set above the line in hand. */
  private final Set<String> names = new HashSet<>();

  private final Set<String> hidden = new HashSet<>();

  private EnvFile(String content, RuleSink sink) {
    // Files that were joined keep their byte-order marks.
    text = content.replaceAll("\r\n?", "\n").replaceAll("(?md)^[ \t]*+\ufeff++", "");
    hadCrLf = content.contains("\r\n");
    this.sink = sink;
  }

  public static void read(String file, String text, String mask, RuleSink sink) throws Failure {
    new EnvFile(text, sink).read(file, mask);
  }

  /** Whether a file of secrets seems to be such a file instead. */
  public static boolean resembles(String file, String text) {
    return LIKELY_LINE.matcher(text).find() || (file.contains(".env") && text.contains("="));
  }

  private void read(String file, String mask) throws Failure {
    List.of(
            new AsWritten(text),
            new NodeDotenv(text),
            new PythonDotenv(text),
            new Compose(text),
            new Shell(text, false),
            new Shell(text, true))
        .forEach(this::gather);
    int start = 0;
    int number = 1;
    for (String line : text.split("\n", -1)) {
      String place = file + ":" + number++;
      String bare = Spaces.strip(line);
      int first = start + line.indexOf(bare);
      if (!bare.isEmpty() && !bare.startsWith("#") && !understood.get(first)) {
        Failure.refuse(
            !taken.get(first),
            place
                + ": expecting NAME=value, or another line that sh, dotenv or Docker Compose takes");
        if (!USUAL_NAME.matcher(bare).matches()) {
          sink.warn(
              place,
              "this line has no NAME=, so it is not hidden; put a value of several lines in quotes");
        }
      }
      List<Reading> here = readings.getOrDefault(start, List.of());
      for (String secret : secretsOf(here, line, place)) {
        sink.add(secret, mask, place);
      }
      here.forEach(
          reading -> reading.statement().settings.forEach(each -> names.add(each.getKey())));
      start += line.length() + 1;
    }
  }

  private void gather(EnvReader reader) {
    for (Statement statement : reader.readAll()) {
      taken.set(statement.start, statement.end);
      // The other tools take any single word for a name.
      if (!statement.settings.isEmpty() || reader instanceof Shell) {
        understood.set(statement.start, statement.end);
      }

      readings
          .computeIfAbsent(text.lastIndexOf('\n', statement.start) + 1, line -> new ArrayList<>())
          .add(new Reading(reader, statement));
    }
  }

  /** The new secrets that start on {@code line}. Warns of what may surprise the user. */
  private List<String> secretsOf(List<Reading> here, String line, String place) {
    Set<String> warnings = new LinkedHashSet<>();
    // Whoever protects a $ from sh means it as text.
    boolean isLiteral =
        here.stream()
            .anyMatch(
                each ->
                    each.reader() instanceof Shell
                        && each.statement().unset.isEmpty()
                        && !each.statement().settings.isEmpty());
    for (Reading reading : here) {
      warnings.addAll(reading.statement().warnings);
      if (!isLiteral
          && !reading.statement().settings.isEmpty()
          && !names.containsAll(reading.statement().unset)) {
        warnings.add(
            "this value uses a $variable that no earlier line sets, and is hidden only as it reads without it");
      }
    }
    List<String> secrets = new ArrayList<>();
    for (Reading reading : here) {
      for (String secret : secretsOf(reading.statement())) {
        if (hidden.add(secret)) {
          if (SecretForms.isShort(secret)
              && !isExpected(secret, reading, line)
              && secrets.stream().noneMatch(secret::contains)) {
            warnings.add(
                "tools disagree on this value: "
                    + reading.reader().tool
                    + " reads fewer than 8 characters, and they are hidden wherever they stand; put the value in single quotes");
          }
          secrets.add(secret);
        }
      }
    }
    warnings.forEach(warning -> sink.warn(place, warning));
    return secrets;
  }

  private List<String> secretsOf(Statement statement) {
    List<String> secrets = new ArrayList<>();
    for (Map.Entry<String, String> setting : statement.settings) {
      String value = setting.getValue();
      secrets.add(value);
      secrets.add(hadCrLf ? value.replace("\n", "\r\n") : value);
      // A value of several lines may be logged a line at a time.
      value.lines().map(String::strip).forEach(secrets::add);
    }
    statement.fragments.stream().filter(piece -> !SecretForms.isShort(piece)).forEach(secrets::add);
    secrets.removeIf(String::isBlank);
    return secrets;
  }

  /** Whether the user can see from the line that {@code secret} will be hidden. */
  private static boolean isExpected(String secret, Reading reading, String line) {
    return reading.reader() instanceof AsWritten
        || secret.startsWith("# ") // Two tools take the comment for the value in "A= # TODO".
        || PLAIN_VALUE.matcher(line).results().anyMatch(word -> word.group(2).equals(secret));
  }
}
