package textfold.cookbook.languages;

import io.vavr.collection.Iterator;
import io.vavr.collection.Vector;
import java.math.BigInteger;

/** A script's operators, on whole numbers of any size, reals, strings, lists and truth values. */
final class Arithmetic {
  private Arithmetic() {}

  static boolean truth(Object value) {
    if (value instanceof Boolean truth) {
      return truth;
    }
    throw new IllegalArgumentException(kind(value) + " is neither true nor false");
  }

  static Object unary(String symbol, Object value) {
    if (symbol.equals("not")) {
      return !truth(value);
    } else if (symbol.equals("-") && value instanceof Number) {
      return binary("*", BigInteger.ONE.negate(), value);
    } else if (symbol.startsWith(".")) {
      return field(symbol, itemsOf(value));
    } else if (value instanceof BigInteger n && n.signum() >= 0) {
      return Iterator.rangeClosed(1, n.intValueExact())
          .map(BigInteger::valueOf)
          .fold(BigInteger.ONE, BigInteger::multiply);
    }
    throw new IllegalArgumentException(symbol + " cannot take " + show(value));
  }

  static Object binary(String symbol, Object left, Object right) {
    if (left instanceof BigInteger a
        && right instanceof BigInteger b
        && !(symbol.equals("^") && b.signum() < 0)) {
      return whole(symbol, a, b);
    } else if (left instanceof Number a && right instanceof Number b) {
      return real(symbol, a.doubleValue(), b.doubleValue());
    } else if (symbol.equals("+") && (left instanceof String || right instanceof String)) {
      return show(left) + show(right);
    } else if (symbol.equals("==") || symbol.equals("!=")) {
      return left.equals(right) == symbol.equals("==");
    }
    throw new IllegalArgumentException(
        symbol + " cannot take " + kind(left) + " and " + kind(right));
  }

  /** An index counts from 0. */
  static Object index(Object whole, Object index) {
    Vector<?> items = itemsOf(whole);
    if (index instanceof BigInteger n
        && n.signum() >= 0
        && n.compareTo(BigInteger.valueOf(items.size())) < 0) {
      return items.get(n.intValue());
    }
    throw new IllegalArgumentException(
        "there is no item " + show(index) + " among " + items.size());
  }

  private static Object field(String name, Vector<?> items) {
    return switch (name) {
      case ".length" -> BigInteger.valueOf(items.size());
      case ".rest" -> items.drop(1);
      default ->
          throw new IllegalArgumentException("the fields are .length and .rest, not " + name);
    };
  }

  /** The items of a string are its characters. */
  private static Vector<?> itemsOf(Object value) {
    if (value instanceof Vector<?> list) {
      return list;
    } else if (value instanceof String text) {
      return Vector.ofAll(text.codePoints().mapToObj(Character::toString));
    }
    throw new IllegalArgumentException(kind(value) + " has no items");
  }

  static String show(Object value) {
    return value instanceof Vector<?> list
        ? list.map(Arithmetic::show).mkString("[", ", ", "]")
        : value.toString();
  }

  /** A quotient is whole only if it is exact. */
  private static Object whole(String symbol, BigInteger a, BigInteger b) {
    if (b.signum() == 0 && (symbol.equals("/") || symbol.equals("%"))) {
      throw new IllegalArgumentException("this divides by zero");
    }
    return switch (symbol) {
      case "+" -> a.add(b);
      case "-" -> a.subtract(b);
      case "*" -> a.multiply(b);
      case "/" ->
          a.remainder(b).signum() == 0
              ? a.divide(b)
              : real(symbol, a.doubleValue(), b.doubleValue());
      case "%" -> a.remainder(b);
      case "^" -> a.pow(b.intValueExact());
      default -> real(symbol, a.compareTo(b), 0);
    };
  }

  private static Object real(String symbol, double a, double b) {
    return switch (symbol) {
      case "+" -> a + b;
      case "-" -> a - b;
      case "*" -> a * b;
      case "/" -> a / b;
      case "%" -> a % b;
      case "^" -> Math.pow(a, b);
      case "<" -> a < b;
      case "<=" -> a <= b;
      case ">" -> a > b;
      case ">=" -> a >= b;
      default -> (a == b) == symbol.equals("==");
    };
  }

  static String kind(Object value) {
    if (value instanceof String) {
      return "a string";
    } else if (value instanceof Number) {
      return "a number";
    } else if (value instanceof Vector) {
      return "a list";
    }
    return value instanceof Boolean ? "a truth value" : "a function";
  }
}
