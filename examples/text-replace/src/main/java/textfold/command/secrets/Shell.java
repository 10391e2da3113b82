package textfold.command.secrets;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads as {@code sh} does when it sources the file, but runs nothing. */
final class Shell extends EnvReader {
  /** Stands in a word for text that only a running shell knows. No variable can hold a NUL. */
  private static final String UNKNOWN = "\0";

  /** The commands whose arguments are assignments. */
  private static final Set<String> DECLARING = Set.of("export", "readonly", "declare");

  /** The other commands that belong in such a file. Any other word is taken for a slip. */
  private static final Set<String> EXPECTED = Set.of("set", "unset", "[", "test", "fi", ":");

  private static final Set<String> SOURCING = Set.of(".", "source");
  private static final String ENDS_A_WORD = " \t\n;&|<>()";

  private static final Pattern SPACE = Pattern.compile("(?:[ \\t]|\\\\\\n)*+(?:#[^\\n]*+)?");
  private static final Pattern END = Pattern.compile(SPACE + "(?=\\n|\\z)");
  private static final Pattern KEYWORD = Pattern.compile("[ \\t]*+(?:if|then|elif|else)(?=\\s)");
  private static final Pattern NAME = Pattern.compile("([A-Za-z_]\\w*+)=");
  private static final Pattern OPERATOR = Pattern.compile("&&|\\|\\||[;&|]");
  private static final Pattern REDIRECTION = Pattern.compile("[<>][<>&|]?[ \\t]*+");
  private static final Pattern VARIABLE = Pattern.compile("\\$([A-Za-z_](?:\\w|\\\\\\n)*+)");
  private static final Pattern BRACED = Pattern.compile("\\$\\{(\\w++)(?:(:?[-+?=])|(?=}))");
  private static final Pattern PARAMETER = Pattern.compile("\\$(?:[1-9@*!]|([#?])|([$0-]))");

  /** The output of a command, or an edited variable such as {@code ${A%.txt}}. */
  private static final Pattern COMPUTED =
      Pattern.compile("\\$\\([^\\n]*\\)|`[^`\\n]*+`|\\$\\{#?\\w[^}\\n]*+}");

  private final boolean bash;
  private boolean broken;

  /** Only {@code bash} has the quotes {@code $'...'}. On some systems it is {@code sh}. */
  Shell(String text, boolean bash) {
    super("sh", text);
    this.bash = bash;
  }

  @Override
  boolean readStatement() {
    broken = false;

    boolean taken = false;
    do {
      taken |= readCommand();
    } while (!broken && match(END) == null);
    return taken && !broken;
  }

  private boolean atEndOfLine() {
    take(SPACE);
    return at == text.length() || sees("\n");
  }

  /** Reads a command and the operator after it, and says whether it belongs in such a file. */
  private boolean readCommand() {
    // In A=http://x?a=1&b=2, nobody means to set b.
    boolean isPartOfAUrl =
        !sees(" \t") && text.startsWith("&", at - 1) && !text.startsWith("&&", at - 2);

    boolean keyword = match(KEYWORD) != null;
    broken |= !atEndOfLine() && sees(";&|");
    List<Map.Entry<String, String>> assignments = new ArrayList<>();
    String command = "";
    boolean assigns = true;
    boolean readsAFile = false;
    while (!broken && !atEndOfLine() && !sees(";&|")) {
      String redirection = take(REDIRECTION);
      readsAFile |= redirection.startsWith("<");
      Matcher name = assigns && redirection.isEmpty() ? match(NAME) : null;
      broken |= name == null && (at == text.length() || sees(ENDS_A_WORD));
      String word = word(ENDS_A_WORD, false, 0);
      if (name != null) {
        assignments.add(Map.entry(name.group(1), word));
        if (command.isEmpty()) {
          define(name.group(1), word);
        }
      } else if (assigns && command.isEmpty() && redirection.isEmpty()) {
        command = word;
        assigns = DECLARING.contains(command);
      }
    }
    String operator = take(OPERATOR);
    boolean lasts = assigns && !readsAFile && !operator.equals("&") && !operator.equals("|");
    for (Map.Entry<String, String> assignment : assignments) {
      assign(assignment.getKey(), assignment.getValue(), lasts && !isPartOfAUrl);
      isPartOfAUrl = false;
    }
    if (SOURCING.contains(command)) {
      statement.warnings.add("the values of the file that this line reads are not hidden");
    }
    return keyword
        || !assignments.isEmpty()
        || Stream.of(DECLARING, EXPECTED, SOURCING).flatMap(Set::stream).anyMatch(command::equals);
  }

  /** In {@code A=two words}, the value {@code two} lasts only while {@code words} runs. */
  private void assign(String name, String value, boolean lasts) {
    if (lasts && !value.contains(UNKNOWN)) {
      set(name, value);
      return;
    }
    List<String> pieces = List.of(value.split(UNKNOWN));
    statement.fragments.addAll(pieces);
    if (!lasts) {
      forget(name);
    } else if (statement.warnings.isEmpty() && pieces.stream().allMatch(SecretForms::isShort)) {
      statement.warnings.add(
          "what sh makes of the $ in this value cannot be known, and is not hidden; single quotes keep a $ as it is");
    }
  }

  /** Reads up to one of {@code ends} that is not protected. */
  private String word(String ends, boolean inQuotes, int depth) {
    StringBuilder word = new StringBuilder();
    broken |= depth > DEEPEST;
    while (!broken && at < text.length() && !sees(ends)) {
      if (sees("$`")) {
        word.append(expansion(inQuotes, depth));
      } else if (sees("\"")) {
        at++;
        word.append(enclosed("\"", true, depth));
      } else if (sees("'") && !inQuotes) {
        word.append(quoted(false));
      } else if (text.charAt(at++) == '\\'
          && at < text.length()
          && (!inQuotes || sees("$`\"\\\n"))) {
        word.append(sees("\n") ? "" : text.charAt(at));
        at++;
      } else {
        word.append(text.charAt(at - 1));
      }
    }
    return word.toString();
  }

  private String enclosed(String close, boolean inQuotes, int depth) {
    String inside = word(close, inQuotes, depth + 1);
    broken |= !sees(close);
    at += broken ? 0 : 1;
    return inside;
  }

  private String quoted(boolean escapes) {
    String inside = takeQuoted(escapes);
    broken |= inside == null;
    return requireNonNullElse(inside, "");
  }

  private String expansion(boolean inQuotes, int depth) {
    Matcher found;
    if ((found = match(VARIABLE)) != null) {
      return substitute(found.group(1).replace("\\\n", ""), "", "");
    } else if ((found = match(BRACED)) != null) {
      String operator = requireNonNullElse(found.group(2), "");
      return substitute(found.group(1), operator, enclosed("}", inQuotes, depth));
    } else if ((found = match(PARAMETER)) != null) {
      return found.group(1) != null ? "0" : found.group(2) != null ? UNKNOWN : "";
    } else if (match(COMPUTED) != null) {
      statement.warnings.add("sh computes this value, and the result is not hidden");
      return UNKNOWN;
    }
    broken |= sees("`") || text.startsWith("$(", at) || text.startsWith("${", at);
    at++;
    return bash && !inQuotes && sees("'") ? unescape(quoted(true), "\\'\"abfnrtv") : "$";
  }
}
