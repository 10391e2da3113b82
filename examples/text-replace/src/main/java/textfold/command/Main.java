package textfold.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.Arrays;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import textfold.command.arguments.Arguments;
import textfold.command.arguments.Flag;
import textfold.command.arguments.Help;
import textfold.command.arguments.Hints;
import textfold.command.arguments.Plan;
import textfold.command.arguments.RulePlan.Mode;
import textfold.command.arguments.UsageFailure;
import textfold.command.output.Output;
import textfold.command.rules.LoadedRules;
import textfold.command.rules.RuleLoader;
import textfold.command.terminal.Failure;
import textfold.command.terminal.Terminal;
import textfold.replace.Replace;
import textfold.replace.Replacer;

/** Starts {@code text-replace}, and turns whatever goes wrong into a message and an exit code. */
public final class Main {
  /** The exit code when --check has found a match, or --strict a note or a warning. */
  private static final int FOUND = 1;

  private Main() {}

  /** Runs the command and exits. */
  public static void main(String[] args) {
    System.exit(run(args, Terminal.ofProcess()));
  }

  /** Runs the command, and returns its exit code. */
  static int run(String[] args, Terminal terminal) {
    boolean checks = Arrays.asList(args).contains("--check");
    if (args.length == 0 && terminal.isInteractive(Terminal.STDIN)) {
      terminal.print(Hints.SHORT_USAGE);
      return trouble(false);
    }
    try {
      Arguments arguments = Arguments.parse(args);
      checks = arguments.has(Flag.CHECK);
      Plan plan = Plan.of(arguments);
      if (arguments.has(Flag.HELP)) {
        write(Help.text(), null, terminal);
        return 0;
      } else if (arguments.has(Flag.VERSION)) {
        write(
            "text-replace " + Main.class.getPackage().getImplementationVersion() + "\n",
            null,
            terminal);
        return 0;
      }
      Supplier<Selection> selection = Selection.start(plan, terminal);
      LoadedRules rules = RuleLoader.load(plan.rules(), terminal, true);
      Failure.refuse(
          plan.strict() && plan.writesFiles() && terminal.hasRemarked(),
          "nothing was written, because of --strict and the message above");
      if (arguments.has(Flag.DRAW_TRIE)) {
        write(Replace.drawTrie(Replace.listToTrie(rules.applied())), plan.outFile(), terminal);
        return done(plan, terminal);
      }
      return switch (new Job(plan, rules, selection.get(), terminal).run()) {
        case DONE -> {
          warnIfRuleless(rules.replacer(), plan, terminal);
          yield done(plan, terminal);
        }
        case FOUND -> FOUND;
        case TROUBLE -> {
          Hints.forTwoStrings(args, plan, terminal.folder()).ifPresent(terminal::report);
          yield trouble(checks);
        }
      };
    } catch (Output.Closed e) {
      return 0; // Nobody is listening to the help or the trie.
    } catch (UsageFailure e) {
      terminal.report(e.getMessage() + "\nTry text-replace --help.");
    } catch (IOException e) {
      terminal.report(Failure.reason(e));
    } catch (OutOfMemoryError e) {
      long megabytes = Runtime.getRuntime().maxMemory() >> 20;
      terminal.report(
          "out of memory with a heap of "
              + megabytes
              + " MB; give Java more with -Xmx, as in java -Xmx4g -jar");
    } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError e) {
      terminal.report("internal error: " + e);
    }
    return trouble(checks);
  }

  private static int done(Plan plan, Terminal terminal) {
    return plan.strict() && terminal.hasRemarked() ? FOUND : 0;
  }

  /** Under --check, 1 is taken, so trouble needs a code of its own. */
  private static int trouble(boolean checks) {
    return checks ? 2 : 1;
  }

  /** Plain copying stays quiet, as in the original; but a check without rules would pass unseen. */
  private static void warnIfRuleless(Replacer replacer, Plan plan, Terminal terminal) {
    // A file without rules has had its own warning.
    if ((plan.action().treatsFilesApart() || plan.rules().mode() != Mode.PLAIN)
        && plan.rules().files().isEmpty()
        && replacer.rules().isEmpty()) {
      terminal.remark("warning: there are no rules; pass -m, -f or --rules");
    }
  }

  private static void write(String text, @Nullable String file, Terminal terminal)
      throws IOException {
    try (Output out = Output.open(file, terminal)) {
      out.write(text.getBytes(UTF_8));
      out.commit();
    }
  }
}
