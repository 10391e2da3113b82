package textfold.text;

import static textfold.internal.Require.notNull;

import io.vavr.collection.Iterator;
import io.vavr.collection.List;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;

/**
 * A character that prints as one, for where Haskell takes a {@code String} as a list.
 *
 * <pre>{@code
 * show(frequencies(chars("aab")))   // [('a',2),('b',1)]
 * runLengths(chars("aaab")).map(run -> "" + run._2() + run._1()).mkString()   // "3a1b"
 * }</pre>
 */
public record Char(int codePoint) implements Comparable<Char> {
  /** Refuses a number that is no code point. */
  public Char {
    if (!Character.isValidCodePoint(codePoint)) {
      throw new IllegalArgumentException("chr: " + codePoint + " is not a code point");
    }
  }

  /**
   * The characters of {@code text}. O(n).
   *
   * <pre>{@code
   * chars("a😀")   // List('a', '😀')
   * }</pre>
   *
   * <p>Law: {@code fromChars(chars(t))} equals {@code t}.
   */
  public static List<Char> chars(String text) {
    notNull("chars", "text", text);

    return Basics.unpack(text).map(Char::new);
  }

  /**
   * The text of {@code characters}. O(n).
   *
   * <pre>{@code
   * fromChars(sort(chars("cab")))   // "abc"
   * }</pre>
   *
   * <p>Needs finite input.
   */
  public static String fromChars(Iterable<Char> characters) {
    notNull("fromChars", "characters", characters);

    return Basics.pack(Iterator.ofAll(characters).map(Char::codePoint));
  }

  /**
   * The character with a code point. O(1).
   *
   * <pre>{@code
   * chr(97)   // 'a'
   * }</pre>
   *
   * @throws IllegalArgumentException if {@code c} is no code point
   */
  public static Char chr(int c) {
    return new Char(c);
  }

  /**
   * The code point of a character. O(1).
   *
   * <pre>{@code
   * ord(chars("a").head())   // 97
   * }</pre>
   */
  public static int ord(Char character) {
    notNull("ord", "character", character);

    return character.codePoint;
  }

  /**
   * The code point of a Java {@code char} or {@code int}, which is itself. O(1).
   *
   * <pre>{@code
   * ord('a')   // 97
   * }</pre>
   */
  public static int ord(int c) {
    return c;
  }

  /**
   * Whether this character passes {@code test}.
   *
   * <pre>{@code
   * chars("a1").filter(c -> c.is(Chars::isDigit))   // List('1')
   * }</pre>
   */
  public boolean is(IntPredicate test) {
    notNull("is", "test", test);
    return test.test(codePoint);
  }

  /**
   * Whether this is the character {@code c}. {@code equals('a')} is always false, as it compares
   * with a {@code Character}.
   *
   * <pre>{@code
   * chars("aba").count(c -> c.is('a'))   // 2
   * }</pre>
   */
  public boolean is(int c) {
    return codePoint == c;
  }

  /**
   * The character that {@code f} makes of this one.
   *
   * <pre>{@code
   * chr('a').map(Chars::toUpper)   // 'A'
   * }</pre>
   */
  public Char map(IntUnaryOperator f) {
    notNull("map", "f", f);
    return new Char(f.applyAsInt(codePoint));
  }

  @Override
  public int compareTo(Char other) {
    return Integer.compare(codePoint, other.codePoint);
  }

  /** The character itself, without quotes. */
  @Override
  public String toString() {
    return Character.toString(codePoint);
  }
}
