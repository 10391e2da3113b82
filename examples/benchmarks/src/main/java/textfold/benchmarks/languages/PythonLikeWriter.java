package textfold.benchmarks.languages;

import io.vavr.collection.List;
import java.util.Random;
import textfold.benchmarks.languages.ExpressionWriter.Dialect;

/** Writes programs in {@link PythonLike}: functions, with a few assignments between them. */
public final class PythonLikeWriter {
  private static final int DEEPEST_BLOCK = 4;
  private static final String INDENT = "    ";

  private final StringBuilder text = new StringBuilder();
  private final Random random;
  private final ExpressionWriter expressions;

  private PythonLikeWriter(long seed) {
    random = new Random(seed);
    expressions = new ExpressionWriter(random, new Dialect("and", "or", "not ", true));
  }

  /** A program of at least {@code size} characters, which is the same each time. */
  public static String program(int size) {
    return program(size, 8);
  }

  /** As {@link #program(int)}, with another program for each {@code seed}. */
  public static String program(int size, long seed) {
    PythonLikeWriter writer = new PythonLikeWriter(seed);
    while (writer.text.length() < size) {
      writer.definition();
    }
    return writer.text.toString();
  }

  private void definition() {
    if (random.nextInt(4) == 0) {
      line(expressions.name() + " = " + expressions.value(), 0);
    } else {
      String parameters =
          List.fill(random.nextInt(4), expressions::name).distinct().mkString("(", ", ", ")");
      block("def " + expressions.function() + parameters, 0);
      line("return " + expressions.value(), 1);
    }
    text.append('\n');
  }

  private void statement(int depth) {
    switch (random.nextInt(20)) {
      case 0, 1 ->
          text.append(INDENT.repeat(depth)).append("# ").append(expressions.prose()).append('\n');
      case 2 -> text.append('\n');
      default -> {}
    }
    switch (random.nextInt(depth < DEEPEST_BLOCK ? 11 : 8)) {
      case 0, 1, 2, 3, 4 -> line(expressions.target() + " = " + expressions.value(), depth);
      case 5, 6 -> line(expressions.call(INDENT.repeat(depth)), depth);
      case 7 -> line("return " + expressions.value(), depth);
      case 8 -> block("while " + expressions.condition(), depth);
      default -> conditional(depth);
    }
  }

  private void conditional(int depth) {
    block("if " + expressions.condition(), depth);
    while (random.nextInt(5) == 0) {
      block("elif " + expressions.condition(), depth);
    }
    if (random.nextInt(3) == 0) {
      block("else", depth);
    }
  }

  private void block(String head, int depth) {
    line(head + ":", depth);
    for (int left = 1 + random.nextInt(4); left > 0; left--) {
      statement(depth + 1);
    }
  }

  private void line(String code, int depth) {
    text.append(INDENT.repeat(depth)).append(code);
    if (random.nextInt(12) == 0) {
      text.append("  # ").append(expressions.prose());
    }
    text.append('\n');
  }
}
