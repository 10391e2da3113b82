package textfold.command.secrets;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads a {@code .env} file as one tool does, in an empty environment. Where the tool would give up
 * on the file, the reader only skips the line.
 */
abstract class EnvReader {
  /** What a tool makes of the text from {@code start} to {@code end}: one line or a few. */
  static final class Statement {
    final int start;
    int end;

    /** The names that it sets, in order, each with its value. */
    final List<Map.Entry<String, String>> settings = new ArrayList<>();

    /** Text that is no variable's value, though a log may well show it. */
    final List<String> fragments = new ArrayList<>();

    /** The variables that it refers to, and that had no value. */
    final List<String> unset = new ArrayList<>();

    final List<String> warnings = new ArrayList<>();

    Statement(int start) {
      this.start = start;
    }
  }

  /** How far one default value may lie inside another. */
  static final int DEEPEST = 50;

  /** The replacer refuses a longer value, and doubling it on each line would fill the heap. */
  private static final int LONGEST = 1_000_000;

  private static final Pattern BLANK_LINES = pattern("\\s*+(?:#.*+)?");
  static final Pattern REST_OF_LINE = pattern(".*+");
  static final Pattern END_OF_LINE = pattern("[^\\S\\n]*+(?:#.*+)?(?=\\n|\\z)");

  final String tool;
  final String text;
  int at;
  Statement statement = new Statement(0);
  private final Map<String, String> variables = new HashMap<>();

  /** The lines of {@code text} end in LF. */
  EnvReader(String tool, String text) {
    this.tool = tool;
    this.text = text;
  }

  /** Reads one statement up to the end of its last line, and says whether the tool takes it. */
  abstract boolean readStatement();

  /** A place on the line that is skipped when a statement is not taken. */
  int placeOfRefusal() {
    return statement.start;
  }

  final List<Statement> readAll() {
    List<Statement> taken = new ArrayList<>();
    while (at < text.length()) {
      if (take(BLANK_LINES).isEmpty()) {
        statement = new Statement(at);
        if (readStatement()) {
          statement.end = at;
          taken.add(statement);
        } else {
          at = placeOfRefusal();
          take(REST_OF_LINE);
        }
      }
    }
    return taken;
  }

  final void set(String name, String value) {
    statement.settings.add(Map.entry(name, value));
    define(name, value);
  }

  /** Gives later references a value. */
  final void define(String name, String value) {
    variables.put(name, value.length() > LONGEST ? "" : value);
  }

  final void forget(String name) {
    variables.remove(name);
  }

  /** The value of {@code ${name:-word}} and its kin. A plain variable has no {@code operator}. */
  final String substitute(String name, String operator, String word) {
    String value = variables.get(name);
    if (value == null) {
      statement.unset.add(name);
    }
    boolean missing = value == null || (value.isEmpty() && operator.startsWith(":"));
    if (operator.endsWith("+")) {
      return missing ? "" : word;
    }
    return missing || value == null ? (operator.endsWith("?") ? "" : word) : value;
  }

  /** Moves past {@code pattern}, if it stands here. */
  final @Nullable Matcher match(Pattern pattern) {
    Matcher matcher = pattern.matcher(text).region(at, text.length());
    if (!matcher.lookingAt()) {
      return null;
    }
    at = matcher.end();
    return matcher;
  }

  /** The text that {@link #match} moves past, which may be empty. */
  final String take(Pattern pattern) {
    Matcher matcher = match(pattern);
    return matcher == null ? "" : matcher.group();
  }

  final boolean sees(String characters) {
    return at < text.length() && characters.indexOf(text.charAt(at)) >= 0;
  }

  /**
   * Where the quote that stands here may close, latest first: at the next one with no backslash
   * before it, or else at an earlier one. Both dotenvs say this with a regular expression, on which
   * Java would overflow its stack.
   */
  final List<Integer> possibleClosings() {
    var closings = new ArrayDeque<Integer>();
    int close = at;
    do {
      close = text.indexOf(text.charAt(at), close + 1);
      if (close >= 0) {
        closings.push(close);
      }
    } while (close >= 0 && text.charAt(close - 1) == '\\');
    return List.copyOf(closings);
  }

  /**
   * Moves past the quote that stands here, and returns what is inside it; or null if it is never
   * closed. A backslash protects any next character if {@code escapes} holds.
   */
  final @Nullable String takeQuoted(boolean escapes) {
    for (int i = at + 1; i < text.length(); i += escapes && text.charAt(i) == '\\' ? 2 : 1) {
      if (text.charAt(i) == text.charAt(at)) {
        String inside = text.substring(at + 1, i);
        at = i + 1;
        return inside;
      }
    }
    return null;
  }

  /** Replaces each backslash that one of {@code letters} follows, as C does. */
  static String unescape(String value, String letters) {
    StringBuilder out = new StringBuilder();
    for (int i = 0; i < value.length(); i++) {
      char c = value.charAt(i);
      if (c == '\\' && i + 1 < value.length() && letters.indexOf(value.charAt(i + 1)) >= 0) {
        c = value.charAt(++i);
        int control = "abfnrtv".indexOf(c);
        c = control < 0 ? c : "\u0007\b\f\n\r\t\u000b".charAt(control);
      }
      out.append(c);
    }
    return out.toString();
  }

  /** A pattern in which a space is any of Unicode's, and only LF ends a line. */
  static Pattern pattern(String regex) {
    return Pattern.compile(regex, Pattern.UNICODE_CHARACTER_CLASS | Pattern.UNIX_LINES);
  }
}
