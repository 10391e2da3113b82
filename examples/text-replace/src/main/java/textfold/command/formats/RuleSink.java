package textfold.command.formats;

import textfold.command.terminal.Failure;

/** Where the readers of rule files put what they find. A place is a file, then a line if known. */
public interface RuleSink {
  void add(String search, String replacement, String place) throws Failure;

  /** Reports what is probably a mistake. */
  void warn(String place, String message);

  /** Reports what was done on purpose. */
  void note(String place, String message);

  /** Offers a word with a choice of corrections, and says whether it will be pointed out. */
  default boolean doubt(String search, String choice) {
    return false;
  }

  /** The part of {@code replacement} that will be used, if it lists several candidates. */
  default String chosenOf(String replacement) {
    return replacement;
  }
}
