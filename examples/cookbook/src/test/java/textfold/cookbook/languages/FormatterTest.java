package textfold.cookbook.languages;

import static org.assertj.core.api.Assertions.assertThat;

import io.vavr.collection.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class FormatterTest {
  /**
   * In a form, A is an expression, B a block, I the indentation, N a line end and ~ a place for
   * one.
   */
  private static final List<String> EXPRESSIONS =
      List.of(
          "A+A",
          "A  *A",
          "- A",
          "A ^ A",
          "(~A<=A~)",
          "(NOT A)",
          "(~A ? A:A)",
          "A !",
          "f(~A,~A~)",
          "A [~A]",
          "A . rest",
          "[~A,~A~]",
          "[]",
          "\"# ${ A } \\t\"",
          "(A And ~A)",
          "0xFF",
          "a_long_name_that_fills_much_of_a_line",
          "1.50",
          "True");

  private static final List<String> STATEMENTS =
      List.of(
          "LET x=AN",
          "x  = AN",
          "print A,AN",
          "printN",
          "return AN",
          "g(~A)N",
          "while A :NB",
          "def g(~a,~b):NB",
          "if A:NBIelse  if A:NBIElse:NB");

  private final Random random = new Random(20);
  private int comments;

  private String fill(String form, String indent, int depth) {
    return Pattern.compile("A(?!nd)|N(?!OT)|[BI~]")
        .matcher(form)
        .replaceAll(
            found ->
                Matcher.quoteReplacement(
                    switch (found.group()) {
                      case "A" -> depth == 0 ? "x" : fill(pick(EXPRESSIONS), indent, depth - 1);
                      case "B" -> block(indent + " ".repeat(1 + random.nextInt(4)), depth - 1);
                      case "I" -> indent;
                      case "N" -> lineEnd() + (random.nextInt(4) == 0 ? lineEnd() : "");
                      default -> random.nextInt(4) == 0 ? lineEnd() : "";
                    }));
  }

  private String block(String indent, int depth) {
    return List.fill(
            1 + random.nextInt(2),
            () -> indent + fill(pick(depth == 0 ? STATEMENTS.take(6) : STATEMENTS), indent, depth))
        .mkString();
  }

  private String lineEnd() {
    return (random.nextBoolean() ? " #c" + comments++ : "")
        + (random.nextBoolean() ? "\n" : "\r\n");
  }

  private String pick(List<String> forms) {
    return forms.get(random.nextInt(forms.size()));
  }

  private static String treeOf(String text) {
    return Script.parse(text).get().toString().replaceAll(", start=\\d+, end=\\d+", "");
  }

  private static List<String> commentsOf(String text) {
    return List.ofAll(Pattern.compile("#c\\d+").matcher(text).results().map(MatchResult::group))
        .sorted();
  }

  @Test
  void keepsTheTreeAndEveryCommentAndIsIdempotent() {
    for (int i = 0; i < 300; i++) {
      String text = block("", 3);
      String formatted =
          Script.format(text).getOrElseThrow(errors -> new AssertionError(text + errors));
      assertThat(treeOf(formatted)).as(text).isEqualTo(treeOf(text));
      assertThat(commentsOf(formatted)).as(text).isEqualTo(commentsOf(text));
      assertThat(Script.format(formatted).get()).as(text).isEqualTo(formatted);
    }
  }

  @Test
  void putsEachCommentNearItsStatement() {
    assertThat(Script.format("# top\nIF a<1 : # why\n  print [1,\n # two\n2]\nelse:\n  x=-1").get())
        .isEqualTo("# top\nif a < 1:  # why\n    print [1, 2]\n# two\nelse:\n    x = -1\n");
  }

  @Test
  void breaksALongStatementInsideItsBracketsAndKeepsOneBlankLine() {
    String name = "n".repeat(40);
    assertThat(Script.format("x = 1\n\n\n\nf([1,2], N + N) # why".replace("N", name)).get())
        .isEqualTo(
            """
            x = 1

            f(
                [1, 2],
                N
                + N
            )  # why
            """
                .replace("N", name));
  }
}
