package textfold.cookbook.languages;

import static org.assertj.core.api.Assertions.assertThat;

import io.vavr.collection.List;
import java.util.ArrayList;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import textfold.parse.ParseError;

class ScriptTest {
  /** What is printed, and then each error. */
  private static List<String> run(String text) {
    var lines = new ArrayList<String>();
    List<ParseError> errors = Script.run(text, lines::add);
    return List.ofAll(lines).appendAll(errors.map(ParseError::toString));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1 + 2 * 3 ^ 2 - -1|20",
        "2 ^ -1, 7 / 2, 0xFF % 10, 20!|0.5 3.5 5 2432902008176640000",
        "NOT 1 <= 0 And (true or 1 / 0 == 0) ? \"y\" + 1 : \"n\"|y1",
        "1 / 0 + 2|1:9: this divides by zero",
        "[[1, 2], \"ab\"][1].rest[0], \"${1 + 1} and ${[3].length}\"|b 2 and 1",
        "[1][0][2]|1:13: a number has no items",
        "(1)(2)|1:10: a number is not a function",
        "1 < 2 < 3|1:13: \"<\" cannot follow \"<\" without brackets"
      })
  void evaluates(String expression, String expected) {
    assertThat(run("print " + expression)).containsExactly(expected);
  }

  @Test
  void runsBlocksAndFunctions() {
    assertThat(
            run(
                """
                let n = 0
                WHILE n < 4:  # counts
                    n = n + 1
                    if n > 1:
                        if even(n):
                            print n, "even"

                    else if n == 0:
                        print "never"
                    Else:
                        print "one"
                def even(k):
                \tif k == 0:
                \t\treturn true
                \treturn not even(k - 1)
                """))
        .containsExactly("one", "2 even", "4 even");
  }

  @Test
  void reportsEverySyntaxErrorAndUnknownNameBeforeRunning() {
    assertThat(
            run(
                """
                print "first"
                let total = 1 +
                if totl > 2
                    print (total, 1
                      print total
                else:
                    print f(1), nope
                def f(a, b):
                    retrun a
                """))
        .containsExactly(
            "2:16: unexpected end of line, expecting \"-\", \"not\" or an expression",
            "3:4: totl is not defined; did you mean \"total\"?",
            "3:12: unexpected end of line, expecting \"(\", \":\", \"[\", \"and\", \"or\" or an operator",
            "4:17: unexpected \",\", expecting \"(\", \")\", \"[\", \"and\", \"or\" or an operator",
            "5:7: this line is indented by 6, and should be by 4",
            "7:11: f is a function of 2 arguments",
            "7:17: nope is not defined",
            "9:12: unexpected \"a\", expecting \"(\" or \"=\"");
  }

  @Test
  void printsTheRepairedProgram() {
    var out = new StringBuilder();
    assertThat(Script.repair("def f(a, b)\n  retrun a * (a + b  # sum\nprint f(1, 2)", out::append))
        .hasSize(3);
    assertThat(out).hasToString("def f(a, b):\n  return a * (a + b)  # sum\nprint f(1, 2)");
  }

  @Test
  void aPlaceholderIsNotAnUnknownName() {
    assertThat(run("print 1 *")).hasSize(1);
  }

  @Test
  void suggestsAKnownName() {
    assertThat(run("let total = 1\nprint totl"))
        .containsExactly("2:7: totl is not defined; did you mean \"total\"?");
  }

  @Test
  @Tag("slow")
  void longChainsUseNoStack() {
    assertThat(
            run(
                "if false:\n print 0\n"
                    + "else if false:\n print 1\n".repeat(10_000)
                    + "else:\n print 2"))
        .containsExactly("2");
    assertThat(run("print 1" + " + 1".repeat(99_999))).containsExactly("100000");
  }

  @Test
  void endlessRecursionIsAnError() {
    assertThat(run("def f():\n f()\nf()").single()).endsWith("this is nested too deeply to run");
  }
}
