package textfold.command.formats;

import java.io.IOException;
import textfold.command.terminal.Failure;

/**
 * Refuses a rule file that is past the replacer's limit on the number of rules before its rules are
 * built. Building them would run out of memory first, and more memory would not help.
 */
public final class Limits {
  private static final int MOST_RULES = 5_000_000;

  /** A way to read a file's rules that can be run twice. */
  public interface Reading {
    void into(RuleSink sink) throws IOException;
  }

  private Limits() {}

  /** Whether {@code text} is long enough to hold too many rules. */
  static boolean mayBeTooMany(String text) {
    return text.length() > 2 * MOST_RULES;
  }

  static void checkCount(String place, long rules) throws Failure {
    if (rules > MOST_RULES) {
      throw new Failure(place + ": 5,000,001 rules is over the limit of 5,000,000");
    }
  }

  /**
   * Runs {@code reading} into {@code sink}; first only to count, if {@code text} is long enough.
   */
  public static void countFirst(String text, Reading reading, RuleSink sink) throws IOException {
    if (mayBeTooMany(text)) {
      count(reading);
    }
    reading.into(sink);
  }

  private static void count(Reading reading) throws IOException {
    reading.into(
        new RuleSink() {
          private long rules;

          @Override
          public void add(String search, String replacement, String place) throws Failure {
            checkCount(place, ++rules);
          }

          @Override
          public void warn(String place, String message) {}

          @Override
          public void note(String place, String message) {}
        });
  }
}
