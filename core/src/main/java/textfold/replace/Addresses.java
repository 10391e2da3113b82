package textfold.replace;

import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import textfold.replace.internal.reading.Unicode;

/**
 * Tells whether a match is part of something that leads somewhere, and so must keep its spelling.
 */
final class Addresses {
  /** Kotlin's {@code this@Outer.name} is none. */
  private static final Pattern EMAIL =
      Pattern.compile(
          "(?U)(?!(?:this|super|return)@)[\\w.%+-]*\\w@(?:[\\w-]+\\.)+(?:\\p{Ll}{2,}|\\p{Lu}{2,})(?!\\w)");

  private static final Pattern REST_OF_A_SCHEME = Pattern.compile("[A-Za-z0-9+]{0,32}://");
  private static final Pattern URL_OPENING =
      Pattern.compile("(?i)://|(?<![\\w.])(?:www\\.(?=[\\w-]+\\.)|mailto:)");
  private static final Pattern TARGET =
      Pattern.compile(
          "(?i)(?:]\\((?:[^()]|\\([^()]*\\))*+(?:\\([^()]*)?|\\b(?:href|src)=(?:\"[^\"]*|'[^']*))$");
  private static final Pattern REST_OF_A_FILE_NAME =
      Pattern.compile("(?U)[\\w-]*\\.[a-z][a-z0-9]{0,4}(?![\\w'’])");
  private static final Pattern DOT_FILE =
      Pattern.compile("(?U)(?:^|[^\\w.!?)\\]\"'’”])\\.[\\w-]*$");

  private static final Pattern HYPHENATED_NAME =
      Pattern.compile("(?U)(?:^|[^\\w-])(?:[$@#]|--?)(\\p{L}\\w*+(?:-\\w++)++)");

  /** With one slash, only these tell a path from a choice such as and/or. */
  private static final Set<String> USUAL_FOLDERS =
      Set.of(
          "app",
          "assets",
          "bin",
          "build",
          "config",
          "dist",
          "doc",
          "docs",
          "etc",
          "examples",
          "images",
          "img",
          "include",
          "lib",
          "pkg",
          "scripts",
          "src",
          "static",
          "tests",
          "tmp",
          "usr",
          "var");

  private Addresses() {}

  static boolean isInEmail(Neighbourhood near) {
    if (!near.has('@')) {
      return false;
    }
    Neighbourhood address = near.within(c -> Unicode.isWord(c) || ".%+-@".indexOf(c) >= 0);
    Matcher email = EMAIL.matcher(address.whole());
    return email.lookingAt() && email.end() >= address.before().length() + address.match().length();
  }

  /**
   * For code. What stands in braces or after a dollar sign is code again, as in {@code
   * "http://a/${b}"}.
   */
  static boolean isInUrl(Neighbourhood near) {
    if (near.after().contains("://") && REST_OF_A_SCHEME.matcher(near.after()).lookingAt()) {
      return true;
    } else if (near.before().indexOf(':') < 0
        && !near.before().contains("ww.")
        && !near.before().contains("WW.")) {
      return false;
    }
    String before = near.before().replaceAll("[$#]?\\{[^{}]*}|\\$\\w+(?=\\W)", "_");
    String url =
        new Neighbourhood(before, near.match(), near.after())
            .within(c -> "\"'<>\\`|{$".indexOf(c) < 0)
            .before();
    return URL_OPENING
        .matcher(url + near.match() + near.after())
        .results()
        .anyMatch(opening -> opening.end() <= url.length());
  }

  /** Whether it is in the target of a link in Markdown or HTML. */
  static boolean isInTarget(Neighbourhood near) {
    return (near.before().contains("](") || near.before().indexOf('=') >= 0)
        && TARGET.matcher(near.before()).find();
  }

  /** Whether it is one part of a variable, an option or an anchor, such as {@code $text-colour}. */
  static boolean isInHyphenatedName(Neighbourhood near) {
    int start = near.before().length();
    int length = near.match().length();
    return near.has('-')
        && HYPHENATED_NAME
            .matcher(near.whole())
            .results()
            .anyMatch(
                name ->
                    name.start(1) <= start
                        && start + length <= name.end(1)
                        && length < name.group(1).length());
  }

  /** Whether it is in a path, or in the name of a file or a host. */
  static boolean isInPath(Neighbourhood near) {
    if (!near.has('.') && !near.has('/')) {
      return false;
    } else if (REST_OF_A_FILE_NAME.matcher(near.after()).lookingAt()
        || DOT_FILE.matcher(near.before()).find()) {
      return true;
    }
    Neighbourhood path = near.within(c -> Unicode.isWord(c) || "./-~@%+#".indexOf(c) >= 0);
    String whole = path.whole().replaceFirst("\\.+$", "");
    int slash = whole.indexOf('/');
    return path.has('/')
        && (slash == 0
            || slash != whole.lastIndexOf('/')
            || slash == whole.length() - 1
            || whole.chars().anyMatch(c -> "._~@#".indexOf(c) >= 0 && !isEmphasised(whole))
            || USUAL_FOLDERS.contains(whole.substring(0, slash)));
  }

  private static boolean isEmphasised(String text) {
    return text.startsWith("_") && text.endsWith("_");
  }
}
