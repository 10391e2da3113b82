package textfold.command.markup;

import java.util.Locale;
import java.util.function.BiPredicate;
import org.jparsec.Parser;
import org.jparsec.pattern.Pattern;
import org.jspecify.annotations.Nullable;

/** A format whose markup is left alone. */
public enum Markup {
  TEX,
  MARKDOWN;

  /** A text is held in memory to be parsed, so it may have at most so many characters. */
  public static final int LONGEST = 16_000_000;

  /** The format that a file's ending shows, if any. */
  public static @Nullable Markup of(String file) {
    return switch (file.substring(file.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT)) {
      case "tex", "ltx", "sty", "cls", "bib" -> TEX;
      case "md", "markdown", "mdx" -> MARKDOWN;
      default -> null;
    };
  }

  /** Matches one stretch of what is not prose. */
  public Parser<?> notProse() {
    return this == TEX ? Tex.NOT_PROSE : Markdown.NOT_PROSE;
  }

  /** Succeeds, and reads nothing, where {@code test} passes the text and the offset. */
  static Parser<Void> where(BiPredicate<CharSequence, Integer> test) {
    return new Pattern() {
      @Override
      public int match(CharSequence text, int at, int end) {
        return test.test(text, at) ? 0 : MISMATCH;
      }
    }.toScanner("");
  }
}
