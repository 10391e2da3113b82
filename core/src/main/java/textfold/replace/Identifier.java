package textfold.replace;

import io.vavr.collection.List;
import textfold.replace.internal.reading.Unicode;

/**
 * A name as its words, and what stands between them.
 *
 * @param separator the first of {@code _}, {@code -} and a space; empty for humps or a single word
 */
record Identifier(List<String> words, String separator) {
  static final String HUMP = "";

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
    List<String> words = parse(name).words().map(LetterCase::lower);
    String camel = words.head() + words.tail().map(LetterCase::capitalise).mkString();
    return words.length() == 1
        ? List.of(name)
        : List.of(name, camel, words.mkString("_"), words.mkString("-")).distinct();
  }
}
