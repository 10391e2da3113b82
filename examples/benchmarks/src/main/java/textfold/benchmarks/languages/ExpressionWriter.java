package textfold.benchmarks.languages;

import io.vavr.collection.List;
import java.util.Random;
import textfold.text.Splits;

/** Writes the random expressions and comments of both languages. */
final class ExpressionWriter {
  /** How a language spells its logic, and whether it has {@code .field}. */
  record Dialect(String and, String or, String not, boolean hasFields) {}

  /** Some names start with a keyword, as real ones do. */
  private static final List<String> NAMES =
      Splits.words(
          "i j n total count index items buffer offset result letter order notes default_size row2");

  private static final List<String> FUNCTIONS =
      Splits.words("min max size print lookup append format read_line");
  private static final List<String> FIELDS = Splits.words("name next length value parent");
  private static final List<String> WORDS =
      Splits.words("the next item is not found if we skip an empty line so keep its first value");
  private static final List<String> ARITHMETIC = Splits.words("+ + + - - * * / %");
  private static final List<String> COMPARISONS = Splits.words("< <= > >= == !=");
  private static final int DEPTH = 2;

  private final Random random;
  private final Dialect dialect;

  ExpressionWriter(Random random, Dialect dialect) {
    this.random = random;
    this.dialect = dialect;
  }

  String name() {
    return oneOf(NAMES);
  }

  String function() {
    return oneOf(FUNCTIONS);
  }

  String prose() {
    return List.fill(2 + random.nextInt(6), () -> oneOf(WORDS)).mkString(" ");
  }

  String value() {
    return sum(DEPTH);
  }

  /** What may be assigned to. */
  String target() {
    return place(1);
  }

  String condition() {
    return switch (random.nextInt(8)) {
      case 0, 1 -> comparison() + " " + dialect.and() + " " + comparison();
      case 2 -> comparison() + " " + dialect.or() + " " + dialect.not() + place(1);
      case 3 -> dialect.not() + call(1, ", ");
      default -> comparison();
    };
  }

  /** A call as a statement. One in three has a line for each argument. */
  String call(String indent) {
    return call(DEPTH, random.nextInt(3) == 0 ? ",\n" + indent + "      " : ", ");
  }

  private String call(int depth, String separator) {
    return function()
        + List.fill(random.nextInt(4), () -> random.nextInt(4) == 0 ? string() : sum(depth - 1))
            .mkString("(", separator, ")");
  }

  private String comparison() {
    return sum(1) + " " + oneOf(COMPARISONS) + " " + sum(0);
  }

  private String sum(int depth) {
    StringBuilder text = new StringBuilder(operand(depth));
    while (random.nextInt(3) == 0) {
      text.append(' ').append(oneOf(ARITHMETIC)).append(' ').append(operand(depth));
    }
    return text.toString();
  }

  private String operand(int depth) {
    return switch (random.nextInt(depth == 0 ? 9 : 12)) {
      case 0, 1 -> Integer.toString(random.nextInt(200));
      case 2 -> random.nextInt(10) + "." + random.nextInt(100);
      case 3 -> random.nextBoolean() ? "-" + name() : string();
      case 9, 10 -> call(depth, ", ");
      case 11 -> "(" + sum(depth - 1) + " + " + operand(depth - 1) + ")";
      default -> place(depth);
    };
  }

  private String place(int depth) {
    String place =
        depth > 0 && random.nextInt(4) == 0 ? name() + "[" + sum(depth - 1) + "]" : name();
    return dialect.hasFields() && random.nextInt(4) == 0 ? place + "." + oneOf(FIELDS) : place;
  }

  private String string() {
    return switch (random.nextInt(8)) {
      case 0 -> "\"" + prose() + "\\n\"";
      case 1 -> "\"no \\\"" + name() + "\\\" here\"";
      case 2, 3 -> "\"" + prose() + "\"";
      default -> "\"" + oneOf(WORDS) + "\"";
    };
  }

  private String oneOf(List<String> choices) {
    return choices.get(random.nextInt(choices.length()));
  }
}
