package textfold.command.markup;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import textfold.replace.Replacer;
import textfold.replace.Rule;
import textfold.scan.Scanning;

/** Each text is the wanted result: it has {@code OK} for prose, and {@code zz} for what stays. */
class MarkupTest {
  private static String fixed(Markup markup, String text) {
    return Scanning.replaceOutside(markup.notProse(), Replacer.of(Rule.of("zz", "OK")), text).get();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\\begin{zz} OK \\end{zz}",
        "\\label{zz} \\eqref{a:zz} \\citep[p. 1]{a,zz} \\emph{OK}",
        "$zz$ OK $$zz$$ OK \\(zz\\) OK \\[zz\\] OK",
        "\\begin{align*} zz \\end{align*} OK",
        "\\begin{verbatim} $ zz \\end{verbatim} OK \\verb|zz| OK",
        "con\\-zz\\-tor OK Fran{\\c c}zz zz\\'e OK",
        "\\csname zz*\\endcsname OK",
        "\\cite[zz\n\nOK",
        "\\$5 OK \\$6",
        "% costs $5\nOK $zz$",
        "$zz\n\nOK"
      })
  void tex(String wanted) {
    assertThat(fixed(Markup.TEX, wanted.replace("OK", "zz"))).isEqualTo(wanted);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "`zz` OK ``a ` zz`` OK",
        "\\`OK\\` `zz\nzz`",
        "`OK\n\nOK`",
        "```zz\nzz\n```\nOK",
        "~~~~\r\nzz\r\n~~~\r\nzz\r\n~~~~\r\nOK",
        "OK\n```\nzz",
        "> ```\n> zz\nOK",
        "- ```\n  zz\n  ```\n  OK"
      })
  void markdown(String wanted) {
    assertThat(fixed(Markup.MARKDOWN, wanted.replace("OK", "zz"))).isEqualTo(wanted);
  }

  @FuzzTest(maxDuration = "2m")
  void anyTextIsReadAndOnlyMatchesChange(byte[] bytes) {
    String text = "zz " + new String(bytes, UTF_8).replace("OK", "zz");
    for (Markup markup : Markup.values()) {
      assertThat(fixed(markup, text).replace("OK", "zz")).isEqualTo(text);
    }
  }
}
