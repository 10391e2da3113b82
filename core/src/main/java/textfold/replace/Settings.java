package textfold.replace;

import java.util.Locale;
import textfold.replace.internal.reading.MatchOptions;
import textfold.replace.internal.reading.Reading;

/** A replacer's options. {@code preserveCase} comes only with {@code ignoreCase}. */
record Settings(
    boolean ignoreCase,
    boolean preserveCase,
    boolean wholeWords,
    Preference preference,
    Mode mode) {
  static final Settings DEFAULT = new Settings(false, false, false, Preference.LONGEST, Mode.PLAIN);

  Settings {
    if (mode == Mode.MASK && preserveCase) {
      throw clash("mask", "preserveCase");
    } else if (mode == Mode.MASK && preference != Preference.LONGEST) {
      throw clash("mask", "prefer(" + preference + ")");
    }
  }

  Settings ignoringCase() {
    return new Settings(true, preserveCase, wholeWords, preference, mode);
  }

  Settings preservingCase() {
    return new Settings(true, true, wholeWords, preference, mode);
  }

  Settings withWholeWords() {
    return new Settings(ignoreCase, preserveCase, true, preference, mode);
  }

  Settings preferring(Preference other) {
    return new Settings(ignoreCase, preserveCase, wholeWords, other, mode);
  }

  Settings inMode(Mode other) {
    if (mode != Mode.PLAIN && mode != other) {
      throw clash(mode.name().toLowerCase(Locale.ROOT), other.name().toLowerCase(Locale.ROOT));
    }
    return new Settings(ignoreCase, preserveCase, wholeWords, preference, other);
  }

  private static IllegalArgumentException clash(String one, String other) {
    return new IllegalArgumentException(one + " and " + other + " cannot be used together");
  }

  /** Whether every match gets its rule's replacement just as it is written. */
  boolean isLiteral() {
    return !preserveCase && (mode == Mode.PLAIN || mode == Mode.MASK);
  }

  MatchOptions matching() {
    return switch (mode) {
      case PROSE -> new MatchOptions(Reading.prose(), true, false, this::choose);
      case IDENTIFIERS ->
          new MatchOptions(Reading.identifiers(wholeWords), true, false, this::choose);
      case PLAIN, MASK ->
          new MatchOptions(
              wholeWords ? Reading.wholeWords() : Reading.plain(),
              ignoreCase,
              mode == Mode.MASK,
              this::choose);
    };
  }

  /** Chooses between two keys that match at one position, each given by its place in the list. */
  private int choose(int longer, int shorter) {
    return switch (preference) {
      case LONGEST -> longer;
      case SHORTEST -> shorter;
      case FIRST -> Math.min(longer, shorter);
    };
  }
}
