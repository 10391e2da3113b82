package textfold.command.warnings;

import java.util.regex.Pattern;

/** Recognises quotes and comments that a person has typed, where the format has none. */
final class Punctuation {
  private static final String OPENING = "'\"`‘’“”„‚«»";
  private static final String CLOSING = "'\"`‘’“”«»";

  /** A number or a colour after the sign is not a comment: {@code issue #5}, {@code red #f00}. */
  private static final String AFTER_HASH = "(?:\\s++\\S|(?!\\p{XDigit}{3,8}\\b)\\p{L})";

  private static final Pattern ENDS_IN_COMMENT =
      Pattern.compile("\\S\\s++(?:#++" + AFTER_HASH + "|//\\s)");
  private static final Pattern IS_COMMENT = Pattern.compile("\\s*+(?:#++" + AFTER_HASH + "|//\\s)");

  private Punctuation() {}

  static boolean isQuoted(String text) {
    return text.length() > 2
        && OPENING.indexOf(text.charAt(0)) >= 0
        && CLOSING.indexOf(text.charAt(text.length() - 1)) >= 0;
  }

  /** Quick to ask of each of a million rules. */
  static boolean hasCommentSign(String text) {
    return text.indexOf('#') >= 0 || text.contains("//");
  }

  static boolean endsInComment(String text) {
    return hasCommentSign(text) && ENDS_IN_COMMENT.matcher(text).find();
  }

  static boolean isComment(String text) {
    return hasCommentSign(text) && IS_COMMENT.matcher(text).lookingAt();
  }
}
