package textfold.replace.internal.output;

import java.util.ArrayList;

/**
 * Gathers output as strings and joins them once. Both steps are vectorised and allocate exactly,
 * where a {@code StringBuilder} appends a char array unit by unit and copies as it grows.
 */
public final class TextJoiner {
  private final ArrayList<String> pieces = new ArrayList<>();

  public void add(char[] text, int from, int length) {
    pieces.add(new String(text, from, length));
  }

  @Override
  public String toString() {
    return pieces.size() == 1 ? pieces.get(0) : String.join("", pieces);
  }
}
