package textfold.text;

import static textfold.internal.Require.notNull;

import java.util.StringJoiner;

/** Joins strings, refusing the null that the JDK would spell out. */
final class Joining {
  private Joining() {}

  static String join(String function, String separator, Iterable<String> pieces) {
    StringJoiner out = new StringJoiner(separator);
    for (String piece : pieces) {
      notNull(function, "a piece", piece);
      out.add(piece);
    }
    return out.toString();
  }
}
