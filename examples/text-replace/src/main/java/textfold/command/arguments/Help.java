package textfold.command.arguments;

import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgGroupSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** Describes the flags to picocli, which lays out the help and writes the shell completion. */
public final class Help {
  private Help() {}

  public static String text() {
    return new CommandLine(command()).getUsageMessage(CommandLine.Help.Ansi.OFF);
  }

  public static CommandSpec command() {
    CommandSpec command = CommandSpec.create().name("text-replace");
    command
        .usageMessage()
        .width(100)
        .longOptionsMaxWidth(26)
        .sortOptions(false)
        .customSynopsis("text-replace [FLAG...] [FILE...]")
        .description(
            "Applies a whole list of replacements in one pass. The longest rule that matches wins, and output is never scanned again.%n")
        .footer(
            "%nExamples:",
            "  text-replace --from cat --to dog --from dog --to cat story.txt",
            "  text-replace --rules spelling.csv --prose --in-place docs",
            "  text-replace --from userName --to accountId --identifiers --rename-files --diff src",
            "  tail -f app.log | text-replace --mask secrets.txt");
    command.addPositional(
        PositionalParamSpec.builder()
            .paramLabel("FILE")
            .type(List.class)
            .description(
                "Inputs; - is standard input, the default. A folder needs --in-place, --diff or --check.")
            .build());
    for (Flag.Group group : Flag.Group.values()) {
      ArgGroupSpec.Builder section =
          ArgGroupSpec.builder().validate(false).heading("%n" + group.heading() + ":%n");
      for (Flag flag : Flag.values()) {
        if (flag.group() == group) {
          section.addArg(option(flag));
        }
      }
      command.addArgGroup(section.build());
    }
    return command;
  }

  private static OptionSpec option(Flag flag) {
    OptionSpec.Builder option =
        OptionSpec.builder(flag.names().toArray(String[]::new)).description(flag.description());
    return (flag.takesValue() ? option.paramLabel(flag.label()).type(String.class) : option)
        .build();
  }
}
