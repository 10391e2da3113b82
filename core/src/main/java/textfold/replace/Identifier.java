package textfold.replace;

import io.vavr.collection.List;
import java.util.Locale;
import textfold.replace.internal.reading.Unicode;

/**
 * A name as its words, and what stands between them.
 *
 * @param separator the first of {@code _}, {@code -} and a space; empty for humps or a single word
 */
record Identifier(List<String> words, String separator) {
  static final String HUMP = "";

  private static final int SHORTEST_WITH_AN_INITIAL = 4;
  private static final int MOST_WORDS_WITH_INITIALS = 8;

  /** Splits at each hump, and at each separator that stands alone between letters or digits. */
  static Identifier parse(String name) {
    int[] text = name.codePoints().toArray();
    List<String> newestFirst = List.empty();
    String separator = HUMP;
    int from = 0;
    for (int i = 1; i < text.length; i++) {
      int after = i + 1 < text.length ? text[i + 1] : ' ';
      if ("_- ".indexOf(text[i]) >= 0 && isAlphanumeric(text[i - 1]) && isAlphanumeric(after)) {
        separator = separator.isEmpty() ? Character.toString(text[i]) : separator;
        newestFirst = newestFirst.prepend(new String(text, from, i - from));
        from = i + 1;
      } else if (Unicode.isHump(text[i - 1], text[i], after)) {
        newestFirst = newestFirst.prepend(new String(text, from, i - from));
        from = i;
      }
    }
    return new Identifier(
        newestFirst.prepend(new String(text, from, text.length - from)).reverse(), separator);
  }

  static boolean isAlphanumeric(int c) {
    return c != '_' && Unicode.isWord(c);
  }

  boolean isOneWord() {
    return words.length() == 1;
  }

  /** The keys that find {@code name} in every style, given that case is ignored. */
  static List<String> spellings(String name) {
    List<String> typed = parse(name).words();
    List<String> words = typed.map(LetterCase::lower);
    // A word such as OAuth is two parts with its own capitals, and one in oauth_client.
    List<List<String>> readings =
        List.range(0, Math.min(words.length(), MOST_WORDS_WITH_INITIALS))
            .flatMap(
                i -> {
                  String word = words.get(i);
                  if (word.length() >= SHORTEST_WITH_AN_INITIAL
                      && Unicode.isLetter(word.charAt(0))
                      && Unicode.isLetter(word.charAt(1))) {
                    return List.of(
                        words.patch(i, List.of(word.substring(0, 1), word.substring(1)), 1));
                  }
                  boolean isInitial =
                      word.length() == 1
                          && i + 1 < words.length()
                          && name.contains(
                              typed.get(i).toUpperCase(Locale.ROOT) + typed.get(i + 1));
                  return isInitial
                      ? List.of(words.patch(i, List.of(word + words.get(i + 1)), 2))
                      : List.empty();
                });
    return (words.length() == 1 ? List.<String>empty() : inEveryStyle(words))
        .appendAll(
            readings.flatMap(
                parts ->
                    parts.length() > words.length() ? List.of(humped(parts)) : inEveryStyle(parts)))
        .prepend(name)
        .distinct();
  }

  /** The lower-case {@code words} with humps, underscores and hyphens. */
  static List<String> inEveryStyle(List<String> words) {
    return List.of(humped(words), words.mkString("_"), words.mkString("-"));
  }

  private static String humped(List<String> words) {
    return words.head() + words.tail().map(LetterCase::capitalise).mkString();
  }
}
