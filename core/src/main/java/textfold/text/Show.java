package textfold.text;

import static textfold.internal.Require.notNull;

import io.vavr.Tuple;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.collection.Set;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import textfold.internal.Escapes;

/** Values as GHCi prints them. */
public final class Show {
  private static final int SHIFT_OUT = 14;
  private static final int DELETE = 127;

  /** Output that is already written, among the values still to show. */
  private record Literal(String text) {}

  private Show() {}

  /**
   * Shows strings, characters, numbers, booleans, tuples, {@code Option}, {@code Either}, Vavr maps
   * and sets, and any other {@code Iterable} as a list. The rest use {@code toString}. O(output).
   *
   * <pre>{@code
   * show(List.of(Option.some(-1), Option.none()))   // [Just (-1),Nothing]
   * show(Tuple.of("é1", 1e7))                       // ("\233\&1",1.0e7)
   * }</pre>
   *
   * <p>An {@code Integer} is a number even where it holds a code point: see {@link #showChar}.
   */
  public static String show(Object value) {
    notNull("show", "value", value);
    StringBuilder out = new StringBuilder();
    Deque<Object> pending = new ArrayDeque<>();
    pending.push(value);
    while (!pending.isEmpty()) {
      Object next = pending.pop();
      List<Object> parts = partsOf(next);
      if (parts.isEmpty()) {
        out.append(atom(next));
      }
      parts.reverse().forEach(pending::push);
    }
    return out.toString();
  }

  /**
   * Shows a code point as a character literal. O(1).
   *
   * <pre>{@code
   * showChar('\n')   // '\n'
   * }</pre>
   */
  public static String showChar(int c) {
    if (!Character.isValidCodePoint(c)) {
      throw new IllegalArgumentException("showChar: c is " + c + ", which is not a code point");
    }
    return "'" + escape(c, '\'') + "'";
  }

  /** The punctuation and the members of a compound value; nothing for an atom. */
  private static List<Object> partsOf(Object value) {
    if (value instanceof Option<?> option) {
      return option.isEmpty() ? List.of(new Literal("Nothing")) : applied("Just ", option.get());
    } else if (value instanceof Either<?, ?> either) {
      return either.isLeft() ? applied("Left ", either.getLeft()) : applied("Right ", either.get());
    } else if (value instanceof Tuple tuple) {
      return enclosed("(", tuple.toSeq(), ")");
    } else if (value instanceof Iterable<?> items && !isShownAsText(value)) {
      return enclosed(isContainer(value) ? "fromList [" : "[", items, "]");
    }
    return List.empty();
  }

  private static List<Object> enclosed(String open, Iterable<?> items, String close) {
    return List.<Object>ofAll(items)
        .map(Show::orNull)
        .intersperse(new Literal(","))
        .prepend(new Literal(open))
        .append(new Literal(close));
  }

  private static List<Object> applied(String constructor, @Nullable Object argument) {
    boolean needsParentheses =
        (argument instanceof Option<?> option && option.isDefined())
            || argument instanceof Either<?, ?>
            || isContainer(argument)
            || (argument instanceof Number && argument.toString().startsWith("-"));
    return needsParentheses
        ? List.of(new Literal(constructor + "("), orNull(argument), new Literal(")"))
        : List.of(new Literal(constructor), orNull(argument));
  }

  private static Object orNull(@Nullable Object member) {
    return member == null ? new Literal("null") : member;
  }

  private static boolean isContainer(@Nullable Object value) {
    return value instanceof Map<?, ?> || value instanceof Set<?>;
  }

  /** A path is iterable too, over paths that iterate over themselves without end. */
  private static boolean isShownAsText(Object value) {
    return value instanceof CharSequence
        || value instanceof NonEmptyString
        || value instanceof Path;
  }

  private static String atom(Object value) {
    if (value instanceof Literal literal) {
      return literal.text();
    } else if (isShownAsText(value)) {
      return quote(value.toString());
    } else if (value instanceof Character c) {
      return showChar(c);
    } else if (value instanceof Boolean truth) {
      return truth ? "True" : "False";
    } else if (value instanceof Double x) {
      return FloatDigits.show(x, Math.nextDown(Math.abs(x)), Math.ulp(x));
    } else if (value instanceof Float x) {
      return FloatDigits.show(x, Math.nextDown(Math.abs(x)), Math.ulp(x));
    }
    return value.toString();
  }

  private static String quote(String text) {
    StringBuilder out = new StringBuilder("\"");
    int previous = 0;
    for (int c : text.codePoints().toArray()) {
      // "\&" is nothing; it keeps an escape from swallowing the character after it.
      if ((previous > DELETE && Chars.isDigit(c)) || (previous == SHIFT_OUT && c == 'H')) {
        out.append("\\&");
      }
      out.append(escape(c, '"'));
      previous = c;
    }
    return out.append('"').toString();
  }

  private static String escape(int c, char quote) {
    if (c > DELETE) {
      return "\\" + c;
    } else if (c == DELETE) {
      return "\\DEL";
    } else if (c == quote || c == '\\') {
      return "\\" + (char) c;
    } else if (c >= ' ') {
      return Character.toString(c);
    } else if (c >= Escapes.FIRST_LETTERED && c <= '\r') {
      return "\\" + Escapes.LETTERS.charAt(c - Escapes.FIRST_LETTERED);
    }
    return "\\" + Escapes.NAMES.get(c);
  }
}
