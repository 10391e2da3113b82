package textfold.command.rules;

import textfold.command.terminal.Failure;

/** Where the readers of rule files put what they find. A place is a file, then a line if known. */
interface RuleSink {
  void add(String search, String replacement, String place) throws Failure;

  void warn(String place, String message);
}
