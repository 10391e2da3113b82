package textfold.command.markup;

import java.util.BitSet;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import textfold.command.terminal.Failure;
import textfold.text.Splits;

/** A format whose markup is left alone. */
public enum Markup {
  TEX,
  MARKDOWN;

  /** A text is held in memory to be parsed, so it may have at most so many characters. */
  public static final int LONGEST = 16_000_000;

  /** Other markup, and the usual programming languages. */
  private static final Set<String> UNREAD_ENDINGS =
      Splits.words(
              "rst rest adoc asciidoc org textile rdoc pod texi texinfo typ wiki mediawiki html htm ipynb"
                  + " c h cc cpp hpp cs css scss go hs java js jsx kt lua php pl py rb rs scala sh swift ts tsx")
          .toJavaSet();

  /** The format that a file's ending shows, if any. */
  public static @Nullable Markup of(String file) {
    return switch (endingOf(file)) {
      case "tex", "ltx", "sty", "cls", "bib" -> TEX;
      case "md", "markdown", "mdx", "rmd", "qmd" -> MARKDOWN;
      default -> null;
    };
  }

  /** Whether the ending shows a file whose code is taken for prose. */
  public static boolean isUnread(String file) {
    return UNREAD_ENDINGS.contains(endingOf(file));
  }

  private static String endingOf(String file) {
    return file.substring(file.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
  }

  /** Reads the text of {@code file}. Code in Markdown is prose unless {@code skipsCode}. */
  public Document read(String file, String text, boolean skipsCode) throws Failure {
    return this == TEX ? Tex.read(file, text) : Markdown.read(text, skipsCode);
  }

  /** The offsets of the links' targets in a line of Markdown. */
  public static BitSet targetsIn(String line) {
    BitSet kept = Markdown.read(line, false).kept();
    // The links that use a label are on other lines, and must change with it.
    int afterLabel = line.indexOf(']');
    kept.clear(0, line.startsWith("]:", afterLabel) ? afterLabel : 0);
    return kept;
  }
}
