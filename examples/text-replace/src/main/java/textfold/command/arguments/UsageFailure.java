package textfold.command.arguments;

import java.io.Serial;
import textfold.command.terminal.Failure;

/** The arguments are not flags of this command, so its help is the next thing to read. */
public final class UsageFailure extends Failure {
  @Serial private static final long serialVersionUID = 1;

  UsageFailure(String message) {
    super(message);
  }
}
