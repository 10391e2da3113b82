package textfold.command.arguments;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import textfold.command.terminal.Failure;

/**
 * Hands arguments to picocli so that a flag's value is taken exactly as typed. Left to itself it
 * would give a meaning to values such as {@code --}, {@code -n}, {@code @a} and the {@code =} of
 * {@code -d=>}.
 */
final class LiteralValues {
  /** Put before each value to hide it from picocli. No argument can contain it. */
  private static final String GUARD = "\0";

  private LiteralValues() {}

  /** Fills the options of {@code command}. */
  static void parse(CommandLine command, String[] args) throws Failure {
    try {
      command
          .setExpandAtFiles(false)
          .registerConverter(String.class, value -> value.replace(GUARD, ""))
          .parseArgs(guardValues(command.getCommandSpec(), args).toArray(String[]::new));
    } catch (CommandLine.ParameterException e) {
      throw new UsageFailure(String.valueOf(e.getMessage()).replace(GUARD, ""));
    }
  }

  private static List<String> guardValues(CommandSpec spec, String[] args) throws Failure {
    List<String> out = new ArrayList<>();
    boolean valueIsNext = false;
    boolean onlyFiles = false;
    for (int i = 0; i < args.length; i++) {
      String arg = args[i];
      boolean isFile = !valueIsNext && (onlyFiles || !arg.startsWith("-") || arg.equals("-"));
      if (!isFile) { // A file's name is dealt with in its turn, so that the other files are done.
        refuseGarbled(arg, i + 1);
      }
      if (valueIsNext || isFile) {
        out.add(GUARD + arg);
        valueIsNext = false;
      } else if (arg.equals("--")) {
        onlyFiles = true;
      } else {
        int end = endOfValuedFlag(spec, arg);
        valueIsNext = end == arg.length();
        out.add(end < 0 ? arg : arg.substring(0, end));
        if (end >= 0 && !valueIsNext) {
          out.add(GUARD + arg.substring(arg.startsWith("--") ? end + 1 : end));
        }
      }
    }
    return out;
  }

  /** Where the name of a flag that takes a value ends in {@code arg}; -1 if there is none. */
  private static int endOfValuedFlag(CommandSpec spec, String arg) {
    if (arg.startsWith("--")) {
      int end = arg.contains("=") ? arg.indexOf('=') : arg.length();
      return takesValue(spec.optionsMap().get(arg.substring(0, end))) ? end : -1;
    }
    for (int i = 1; i < arg.length(); i++) {
      if (takesValue(spec.findOption(arg.charAt(i)))) {
        return i + 1;
      }
    }
    return -1;
  }

  private static boolean takesValue(@Nullable OptionSpec option) {
    return option != null && !option.typeInfo().isBoolean();
  }

  /**
   * The JVM turns bytes that the locale cannot decode into U+FFFD before {@code main} sees them.
   */
  private static void refuseGarbled(String arg, int number) throws Failure {
    if (arg.contains("\ufffd") && !typedAsUtf8()) {
      throw new Failure(
          "argument "
              + number
              + " was garbled, because it is not valid in the locale's encoding, "
              + System.getProperty("sun.jnu.encoding")
              + "\nUse a UTF-8 locale (LC_ALL=C.UTF-8), or put the rules in a file.");
    }
  }

  /** Whether a U+FFFD among the arguments can be trusted to be one. */
  private static boolean typedAsUtf8() {
    try {
      byte[] typed = Files.readAllBytes(Path.of("/proc/self/cmdline"));
      return "UTF-8".equals(System.getProperty("sun.jnu.encoding"))
          && Arrays.equals(typed, new String(typed, UTF_8).getBytes(UTF_8));
    } catch (IOException e) {
      return false;
    }
  }
}
