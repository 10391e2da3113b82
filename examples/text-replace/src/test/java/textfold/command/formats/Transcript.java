package textfold.command.formats;

import java.io.IOException;
import textfold.command.terminal.Failure;

/** Records rules and warnings as text, such as {@code [a|b]}. */
public final class Transcript implements RuleSink {
  private final StringBuilder text = new StringBuilder();

  /** What {@code reading} finds, or the message with which it refuses. */
  public static String of(Limits.Reading reading) throws IOException {
    Transcript transcript = new Transcript();
    try {
      reading.into(transcript);
      return transcript.text.toString();
    } catch (Failure e) {
      return e.getMessage();
    }
  }

  @Override
  public void add(String search, String replacement, String place) {
    text.append('[').append(search).append('|').append(replacement).append(']');
  }

  @Override
  public void warn(String place, String message) {
    text.append('<').append(place).append(": ").append(message).append('>');
  }

  @Override
  public void note(String place, String message) {
    warn(place, message);
  }
}
