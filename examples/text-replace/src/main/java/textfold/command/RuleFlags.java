package textfold.command;

import java.io.IOException;
import textfold.command.arguments.Options;
import textfold.command.rules.RuleLoader;
import textfold.command.terminal.Failure;
import textfold.replace.Replacer;

/** Lets another program take its rules as {@code text-replace} does. */
public final class RuleFlags {
  private RuleFlags() {}

  /**
   * Compiles what the command's flags for rules and matching describe, such as {@code --rules
   * names.csv -w}. Warnings go to standard error.
   *
   * @throws IOException with a message for the user, if a flag or a rule file is wrong
   */
  public static Replacer compile(String... flags) throws IOException {
    Options options = Options.parse(flags);
    if (options.goesBeyondRules()) {
      throw new Failure("only the flags for rules and matching apply here, and no other files");
    }
    return RuleLoader.load(options).replacer();
  }
}
