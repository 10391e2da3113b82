package textfold.command.warnings;

import java.text.Normalizer;
import java.text.Normalizer.Form;
import java.util.HashSet;
import java.util.Set;
import textfold.command.formats.RuleSink;
import textfold.command.terminal.Failure;

/**
 * Passes a file's rules on, and warns of what is hard to see in an editor. Rules are never trimmed
 * or normalised, so each kind of slip is reported, once, and left as it is.
 */
public final class TypingWarnings implements RuleSink {
  /** Normalising a run of accents takes quadratic time, so only this many units are looked at. */
  private static final int SAMPLE = 200;

  private final RuleSink sink;
  private final boolean prose;
  private final Set<String> reported = new HashSet<>();

  public TypingWarnings(RuleSink sink, boolean prose) {
    this.prose = prose;
    this.sink = sink;
  }

  @Override
  public void add(String search, String replacement, String place) throws Failure {
    String start = search.substring(0, Math.min(search.length(), SAMPLE));
    if (isPadded(search, replacement) || isPadded(replacement, search)) {
      warnOnce(place, "spaces around a value are part of the rule");
    }
    if (search.length() > 1 && search.charAt(0) == '\ufeff') {
      warnOnce(place, "a byte-order mark is part of this rule; were two files joined?");
    }
    if (!prose
        && isDecomposed(start)
        && !Normalizer.normalize(start, Form.NFC).equals(replacement)) {
      warnOnce(
          place,
          "an accent is stored apart from its letter (NFD), and matches only such text without --prose");
    }
    sink.add(search, replacement, place);
  }

  @Override
  public void warn(String place, String message) {
    sink.warn(place, message);
  }

  @Override
  public void note(String place, String message) {
    sink.note(place, message);
  }

  @Override
  public boolean doubt(String search, String choice) {
    return sink.doubt(search, choice);
  }

  @Override
  public String chosenOf(String replacement) {
    return sink.chosenOf(replacement);
  }

  private void warnOnce(String place, String message) {
    if (reported.add(message)) {
      warn(place, message);
    }
  }

  /** Whether {@code value} has a space beside a word, where {@code other} starts or ends in one. */
  private static boolean isPadded(String value, String other) {
    return (value.startsWith(" ") && isWordAt(value.strip(), true) && isWordAt(other, true))
        || (value.endsWith(" ") && isWordAt(value.strip(), false) && isWordAt(other, false));
  }

  private static boolean isWordAt(String text, boolean start) {
    return !text.isEmpty()
        && Character.isLetterOrDigit(
            start ? text.codePointAt(0) : text.codePointBefore(text.length()));
  }

  private static boolean isDecomposed(String text) {
    for (int i = 1; i < text.length(); i++) {
      if (text.charAt(i) >= 0x300) {
        return !Normalizer.isNormalized(text, Form.NFC);
      }
    }
    return false;
  }
}
