package textfold.replace.internal.automaton;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import textfold.replace.internal.reading.PackedToken;
import textfold.replace.internal.reading.Reading;
import textfold.replace.internal.reading.Tokens;

/** All the keys end to end in one array, first as tokens and then as symbols. */
final class KeyArray {
  private final int[] starts;
  private int[] items;

  /** The tokens of each of {@code keys}, when it is read as a whole text. */
  KeyArray(String[] keys, Reading reading) {
    starts = new int[keys.length + 1];
    items = new int[Arrays.stream(keys).mapToInt(String::length).sum()];
    Tokens tokens = new Tokens();
    for (int key = 0; key < keys.length; key++) {
      tokens.decode(keys[key].toCharArray(), 0, keys[key].length());
      reading.read(tokens, PackedToken.BEFORE_TEXT, true);
      starts[key + 1] = starts[key] + tokens.size();
      if (starts[key + 1] > items.length) { // A few characters are longer in canonical spelling.
        items = Arrays.copyOf(items, starts[key + 1] + items.length / 2);
      }
      for (int i = 0; i < tokens.size(); i++) {
        items[starts[key] + i] = tokens.get(i);
      }
    }
  }

  int count() {
    return starts.length - 1;
  }

  int length(int key) {
    return starts[key + 1] - starts[key];
  }

  int totalLength() {
    return starts[count()];
  }

  int item(int key, int index) {
    return items[starts[key] + index];
  }

  /** Replaces every item of every key. */
  void replaceAll(IntUnaryOperator change) {
    for (int i = 0; i < totalLength(); i++) {
      items[i] = change.applyAsInt(items[i]);
    }
  }
}
