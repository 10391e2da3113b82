package textfold.read;

import static textfold.parse.internal.text.Matchers.NONE;

import ch.randelshofer.fastdoubleparser.JavaBigDecimalParser;
import ch.randelshofer.fastdoubleparser.JavaBigIntegerParser;
import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import ch.randelshofer.fastdoubleparser.JavaFloatParser;
import io.vavr.collection.HashMap;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.control.Option;
import java.lang.invoke.MethodType;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.function.Function;
import textfold.parse.internal.errors.Abort;
import textfold.parse.internal.lexing.WordTree;
import textfold.parse.internal.text.Digits;
import textfold.parse.internal.text.Matchers;
import textfold.parse.internal.text.MessageQuotes;

/**
 * A type whose values are each written as one token: a number, a boolean or an enum.
 *
 * @param name what an error calls a value
 * @param token finds where one ends
 * @param meaning throws a {@link NumberFormatException} for a token that is out of range
 */
record Scalar(String name, Matchers.Matcher token, Conversion meaning) {
  /** Gives the value of the text in {@code [start, end)}. */
  interface Conversion {
    Object valueOf(CharSequence text, int start, int end);
  }

  static {
    Digits.loadConverters();
  }

  private static final Map<Class<?>, Scalar> KNOWN =
      HashMap.of(
          Byte.class, new Scalar("a byte", Scalar::whole, ofWhole(Byte::valueOf)),
          Short.class, new Scalar("a short", Scalar::whole, ofWhole(Short::valueOf)),
          Integer.class,
              new Scalar(
                  "an int",
                  Scalar::whole,
                  (text, start, end) -> Integer.parseInt(text, start, end, 10)),
          Long.class,
              new Scalar(
                  "a long",
                  Scalar::whole,
                  (text, start, end) -> Long.parseLong(text, start, end, 10)),
          BigInteger.class,
              new Scalar(
                  "an integer", Scalar::whole, ofWhole(JavaBigIntegerParser::parseBigInteger)),
          BigDecimal.class,
              new Scalar("a decimal", Scalar::real, ofWhole(JavaBigDecimalParser::parseBigDecimal)),
          Float.class,
              new Scalar("a number", Scalar::floating, ofWhole(JavaFloatParser::parseFloat)),
          Double.class,
              new Scalar("a number", Scalar::floating, ofWhole(JavaDoubleParser::parseDouble)),
          Boolean.class,
              ofWords(
                  "True or False",
                  HashMap.of("True", true, "False", false, "true", true, "false", false)));

  /** None if {@code type} is no scalar. */
  static Option<Scalar> of(Class<?> type) {
    if (!type.isEnum()) {
      return KNOWN.get(MethodType.methodType(type).wrap().returnType());
    }
    List<Enum<?>> all = List.of(type.getEnumConstants()).map(each -> (Enum<?>) each);
    // An enum is shown by its toString, which need not be its name.
    Map<String, Enum<?>> meanings =
        all.<String, Enum<?>>toMap(Enum::toString, each -> each)
            .merge(all.toMap(Enum::name, each -> each));
    String shown = all.take(8).map(each -> MessageQuotes.quote(each.toString())).mkString(", ");
    return Option.some(ofWords("one of " + shown + (all.length() > 8 ? ", ..." : ""), meanings));
  }

  static Conversion ofWhole(Function<String, ?> convert) {
    return (text, start, end) -> convert.apply(text.subSequence(start, end).toString());
  }

  private static <A> Scalar ofWords(String name, Map<String, A> meanings) {
    WordTree<A> words = new WordTree<>(meanings, false);
    return new Scalar(
        name,
        (text, at, end) -> {
          WordTree.Found<A> found = words.longest(text, at, end, null);
          return found == null ? NONE : found.end();
        },
        ofWhole(meanings.toJavaMap()::get));
  }

  /**
   * The value of the token at {@code [start, end)}.
   *
   * @param place where a message says that it stands, such as {@code " for age"}
   * @throws Abort if it is out of range
   */
  Object valueOf(CharSequence text, int start, int end, String place) {
    if (end - start > Digits.LONGEST) {
      throw new Abort(start, end, Digits.TOO_LONG + place);
    }
    try {
      int radix = radixAt(text, start, end);
      if (radix == 10) {
        return meaning.valueOf(text, start, end);
      }
      String decimal = inDecimal(text.subSequence(start, end).toString(), radix);
      return meaning.valueOf(decimal, 0, decimal.length());
    } catch (NumberFormatException e) {
      throw new Abort(start, end, "this number does not fit in " + name + place);
    }
  }

  /**
   * As {@code token}, where a number may also start with {@code 0x} or {@code 0o}. A template does
   * not take those, since <code>{width}x{height}</code> must read {@code 0x5}.
   */
  int endOfLiteral(CharSequence text, int at, int end) {
    int stop = token.endOfMatch(text, at, end);
    int radix = radixAt(text, at, end);
    if (radix == 10 || stop != Digits.sign(text, at, end) + 1) {
      return stop;
    }
    int last =
        Matchers.skipWhile(c -> c < 128 && Character.digit(c, radix) >= 0, text, stop + 1, end);
    return last > stop + 1 ? last : NONE;
  }

  private static int radixAt(CharSequence text, int at, int end) {
    int zero = Digits.sign(text, at, end);
    int mark =
        zero + 1 < end && text.charAt(zero) == '0' ? "xXoO".indexOf(text.charAt(zero + 1)) : -1;
    return mark < 0 ? 10 : mark < 2 ? 16 : 8;
  }

  private static String inDecimal(String token, int radix) {
    return JavaBigIntegerParser.parseBigInteger(token.replaceFirst("0[xXoO]", ""), radix)
        .toString();
  }

  private static int whole(CharSequence text, int at, int end) {
    return Digits.decimal(text, Digits.sign(text, at, end), end);
  }

  private static int real(CharSequence text, int at, int end) {
    return Digits.real(text, Digits.sign(text, at, end), end);
  }

  private static int floating(CharSequence text, int at, int end) {
    int first = Digits.sign(text, at, end);
    if (Matchers.hasAt("Infinity", text, first)) {
      return first + "Infinity".length();
    }
    return Matchers.hasAt("NaN", text, at) ? at + "NaN".length() : Digits.real(text, first, end);
  }
}
