package textfold.text;

import io.vavr.Tuple;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.collection.Set;
import io.vavr.control.Either;
import io.vavr.control.Option;
import io.vavr.control.Try;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import textfold.internal.Escapes;

/** Haskell's way of writing values. It keeps its own stack, so nesting has no limit. */
enum Notation {
  PLAIN,
  WITH_RECORDS;

  private static final int SHIFT_OUT = 14;
  private static final int DELETE = 127;

  /** Output that is already written, among the values still to show. */
  private record Literal(String text) {}

  String show(Object value) {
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

  /** The punctuation and the members of a compound value; nothing for an atom. */
  private List<Object> partsOf(Object value) {
    if (value instanceof Option<?> option) {
      return option.isEmpty() ? List.of(new Literal("Nothing")) : applied("Just ", option.get());
    } else if (value instanceof Either<?, ?> either) {
      return either.isLeft() ? applied("Left ", either.getLeft()) : applied("Right ", either.get());
    } else if (value instanceof Tuple tuple) {
      return enclosed("(", tuple.toSeq(), ")");
    } else if (value instanceof Iterable<?> items && !isShownAsText(value)) {
      List<Object> all = List.ofAll(items);
      String opening = isContainer(value) ? "fromList " : "";
      return !all.isEmpty() && all.forAll(Char.class::isInstance)
          ? List.of(new Literal(opening + quote(all.mkString())))
          : enclosed(opening + "[", all, "]");
    } else if (isShownAsRecord(value)) {
      return fieldsOf(value);
    }
    return List.empty();
  }

  /**
   * The {@code toString} that the compiler writes for a record is final, and one's own seldom is.
   */
  private boolean isShownAsRecord(@Nullable Object value) {
    return this == WITH_RECORDS
        && value instanceof Record
        && !(value instanceof Literal || value instanceof Tuple || value instanceof Iterable<?>)
        && Modifier.isFinal(
            Try.of(() -> value.getClass().getMethod("toString")).get().getModifiers())
        && List.of(value.getClass().getRecordComponents())
            .forAll(field -> field.getAccessor().trySetAccessible());
  }

  private static List<Object> fieldsOf(Object record) {
    List<RecordComponent> fields = List.of(record.getClass().getRecordComponents());
    return fields
        .zipWithIndex(
            (field, i) ->
                List.of(
                    new Literal((i == 0 ? " {" : ", ") + field.getName() + " = "),
                    read(field, record)))
        .flatMap(parts -> parts)
        .prepend(new Literal(record.getClass().getSimpleName()))
        .append(new Literal(fields.isEmpty() ? "" : "}"));
  }

  private static Object read(RecordComponent field, Object record) {
    Method accessor = field.getAccessor();
    accessor.setAccessible(true);
    return Try.of(() -> orNull(accessor.invoke(record))).get();
  }

  private static List<Object> enclosed(String open, Iterable<?> items, String close) {
    return List.<Object>ofAll(items)
        .map(Notation::orNull)
        .intersperse(new Literal(","))
        .prepend(new Literal(open))
        .append(new Literal(close));
  }

  private List<Object> applied(String constructor, @Nullable Object argument) {
    boolean needsParentheses =
        (argument instanceof Option<?> option && option.isDefined())
            || argument instanceof Either<?, ?>
            || isContainer(argument)
            || (isShownAsRecord(argument)
                && orNull(argument).getClass().getRecordComponents().length > 0)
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
      return Show.showChar(c);
    } else if (value instanceof Char c) {
      return Show.showChar(c.codePoint());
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

  static String escape(int c, char quote) {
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
