package textfold.command.arguments;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import textfold.command.terminal.Failure;

/**
 * The command line, sorted into flags and files. A value is taken exactly as typed, even {@code
 * --}, {@code -n}, {@code @a} and the {@code =>} of {@code -d=>}. Parsing libraries give those a
 * meaning.
 */
public final class Arguments {
  private static final Map<String, Flag> BY_NAME = byName();

  private final Map<Flag, List<String>> given = new EnumMap<>(Flag.class);
  private final List<String> files = new ArrayList<>();
  private final String[] args;
  private int next;

  private Arguments(String[] args) {
    this.args = args;
  }

  public static Arguments parse(String[] args) throws Failure {
    Arguments parsed = new Arguments(args);
    for (boolean onlyFiles = false; parsed.next < args.length; ) {
      String arg = args[parsed.next];
      if (onlyFiles || !arg.startsWith("-") || arg.equals("-") || isNumber(arg)) {
        // A garbled name is reported in its turn, so that the other files are done.
        parsed.files.add(args[parsed.next++]);
      } else if (arg.equals("--")) {
        onlyFiles = true;
        parsed.next++;
      } else if (arg.startsWith("--")) {
        parsed.readLong(parsed.take());
      } else {
        parsed.readShort(parsed.take());
      }
    }
    return parsed;
  }

  private static boolean isNumber(String arg) {
    return Character.isDigit(arg.charAt(1));
  }

  private void readLong(String arg) throws Failure {
    int equals = arg.indexOf('=');
    Flag flag = named(equals < 0 ? arg : arg.substring(0, equals));
    add(flag, equals < 0 ? null : arg.substring(equals + 1));
  }

  /** Short switches may be joined, and the last letter may take a value, as in {@code -nd,}. */
  private void readShort(String arg) throws Failure {
    for (int at = 1; at < arg.length(); at++) {
      Flag flag = named("-" + Character.toString(arg.codePointAt(at)));
      String rest = arg.substring(at + 1);
      if (!rest.isEmpty() && (flag.takesValue() || rest.startsWith("="))) {
        add(flag, flag.takesValue() ? rest : rest.substring(1));
        return;
      }
      add(flag, null);
    }
  }

  private static Flag named(String name) throws Failure {
    Flag flag = BY_NAME.get(name);
    if (flag == null) {
      throw new UsageFailure(
          "Unknown option: '" + name + "'" + Hints.forUnknown(name, BY_NAME.keySet()));
    }
    return flag;
  }

  private void add(Flag flag, @Nullable String attached) throws Failure {
    if (has(flag) && !flag.repeats()) {
      throw new UsageFailure("option '" + flag + "' should be specified only once");
    } else if (flag.takesValue() && attached == null && next == args.length) {
      throw new UsageFailure(
          "Missing required parameter for option '" + flag + "' (" + flag.label() + ")");
    } else if (flag.takesValue()) {
      given.putIfAbsent(flag, new ArrayList<>());
      all(flag).add(attached == null ? take() : attached);
    } else if (attached == null || isTrue(flag, attached)) {
      given.put(flag, List.of());
    }
  }

  /** A switch may be written {@code --check=true} or {@code --check=false}. */
  private static boolean isTrue(Flag flag, String value) throws Failure {
    return switch (value.toLowerCase(Locale.ROOT)) {
      case "true" -> true;
      case "false", "" -> false;
      default ->
          throw new UsageFailure(
              "Invalid value for option '" + flag + "': '" + value + "' is not a boolean");
    };
  }

  /**
   * The JVM turns bytes that the locale cannot decode into U+FFFD before {@code main} sees them.
   */
  private String take() throws Failure {
    String arg = args[next++];
    if (arg.contains("\ufffd") && !typedAsUtf8()) {
      throw new Failure(
          "argument "
              + next
              + " was garbled, because it is not valid in the locale's encoding, "
              + System.getProperty("sun.jnu.encoding")
              + "\nUse a UTF-8 locale (LC_ALL=C.UTF-8), or put the rules in a file.");
    }
    return arg;
  }

  /** Whether a U+FFFD among the arguments can be trusted to be one. */
  private static boolean typedAsUtf8() {
    try {
      byte[] typed = Files.readAllBytes(Path.of("/proc/self/cmdline"));
      return "UTF-8".equals(System.getProperty("sun.jnu.encoding"))
          && Arrays.equals(typed, new String(typed, UTF_8).getBytes(UTF_8));
    } catch (IOException e) {
      return false; // The argument is then refused.
    }
  }

  private static Map<String, Flag> byName() {
    Map<String, Flag> flags = new HashMap<>();
    for (Flag flag : Flag.values()) {
      for (String name : flag.names()) {
        flags.put(name, flag);
      }
    }
    return flags;
  }

  public boolean has(Flag flag) {
    return given.containsKey(flag);
  }

  /** Every value of a flag that repeats, in order. */
  List<String> all(Flag flag) {
    return given.getOrDefault(flag, List.of());
  }

  /** The value of a flag that does not repeat. */
  @Nullable String value(Flag flag) {
    return has(flag) ? all(flag).get(0) : null;
  }

  List<String> files() {
    return files;
  }

  /** Refuses every file, and every flag that is about inputs or output. */
  public void requireOnlyRules() throws Failure {
    List<String> others = new ArrayList<>(files);
    given.keySet().stream()
        .filter(flag -> !flag.isAboutRules())
        .forEach(flag -> others.add(flag.toString()));
    Failure.refuse(
        !others.isEmpty(),
        "only the flags for rules and matching apply here, and no other files; remove "
            + String.join(" ", others));
  }
}
