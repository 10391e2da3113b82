package textfold.benchmarks.languages;

import java.util.Random;
import textfold.benchmarks.languages.ExpressionWriter.Dialect;

/** Writes programs in {@link CLike}. */
public final class CLikeWriter {
  private static final int DEEPEST_BLOCK = 3;

  private final StringBuilder text = new StringBuilder();
  private final Random random;
  private final ExpressionWriter expressions;

  private CLikeWriter(long seed) {
    random = new Random(seed);
    expressions = new ExpressionWriter(random, new Dialect("&&", "||", "!", false));
  }

  /** A program of at least {@code size} characters, which is the same each time. */
  public static String program(int size) {
    return program(size, 7);
  }

  /** As {@link #program(int)}, with another program for each {@code seed}. */
  public static String program(int size, long seed) {
    CLikeWriter writer = new CLikeWriter(seed);
    while (writer.text.length() < size) {
      writer.statement(0);
    }
    return writer.text.toString();
  }

  private void statement(int depth) {
    String indent = "  ".repeat(depth);
    switch (random.nextInt(20)) {
      case 0, 1 -> text.append(indent).append("// ").append(expressions.prose()).append('\n');
      case 2 ->
          text.append('\n')
              .append(indent)
              .append("/* ")
              .append(expressions.prose())
              .append(" */\n");
      default -> {}
    }
    text.append(indent);
    switch (random.nextInt(depth < DEEPEST_BLOCK ? 11 : 8)) {
      case 0, 1, 2 -> simple("let " + expressions.name() + " = " + expressions.value());
      case 3, 4 -> simple(expressions.target() + " = " + expressions.value());
      case 5, 6 -> simple(expressions.call(indent));
      case 7 -> simple("return " + expressions.value());
      case 8 -> block("while (" + expressions.condition() + ")", depth);
      default -> conditional(depth);
    }
    text.append('\n');
  }

  private void simple(String statement) {
    text.append(statement).append(';');
    if (random.nextInt(12) == 0) {
      text.append(" // ").append(expressions.prose());
    }
  }

  private void conditional(int depth) {
    block("if (" + expressions.condition() + ")", depth);
    while (random.nextInt(5) == 0) {
      block(" else if (" + expressions.condition() + ")", depth);
    }
    if (random.nextInt(3) == 0) {
      block(" else", depth);
    }
  }

  private void block(String head, int depth) {
    text.append(head).append(" {\n");
    for (int left = 1 + random.nextInt(4); left > 0; left--) {
      statement(depth + 1);
    }
    text.append("  ".repeat(depth)).append('}');
  }
}
