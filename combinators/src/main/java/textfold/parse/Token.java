package textfold.parse;

/** One item of a {@link Lexer}'s token stream. A string's {@code text} has its escapes decoded. */
public record Token(Kind kind, String text) {
  /** What a token is. */
  public enum Kind {
    /** A declared keyword. */
    KEYWORD,
    /** A name that is no keyword. */
    IDENTIFIER,
    /** A decimal number without a sign, perhaps with a fraction and an exponent. */
    NUMBER,
    /** Text in double quotes. */
    STRING,
    /** A declared operator. */
    OPERATOR
  }
}
