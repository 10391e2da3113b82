package textfold.command;

import static org.assertj.core.api.Assertions.assertThat;
import static textfold.command.Command.ok;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import textfold.command.Command.Result;

/** A rule that is probably a slip gets a warning, and is still applied as it is written. */
class RuleWarningsTest {
  private Command command;

  @BeforeEach
  void enter(@TempDir Path folder) {
    command = new Command(folder);
  }

  private Result run(String flags, String file, String input) throws IOException {
    command.write("r", file.replace('⏎', '\n'));
    return command.feed(input, (flags + " r").split(" "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          Glossary,⏎colour,color      | Glossary:colour | :color       | 1 | deletes "Glossary", but looks like a title
          Terms;;⏎Draft;;⏎;;⏎a;b;     | Terms:a         | :b           | 1 | deletes "Terms", but looks like a title
          colour -> color  # US       | colour          | color  # US  | 1 | a comment after a rule
          a,b⏎colour,color #US        | colour          | color #US    | 2 | a comment after a rule
          colour=>color // US         | colour          | color // US  | 1 | a comment after a rule
          a -> b⏎# colour -> color    | :# colour       | :color       | 2 | a rule and not a comment
          a,b⏎#colour,color           | :#colour        | :color       | 2 | a rule and not a comment
          'colour','color'            | colour          | colour       | 1 | the quotes '...' are part
          “colour”,“color”            | colour          | colour       | 1 | the quotes “...” are part
          ‘colour’,color              | colour          | colour       | 1 | the quotes ‘...’ are part
          "colour" -> "color"         | colour          | colour       | 1 | the quotes "..." are part
          colour\u00a0,color          | colour\u00a0x   | colorx       | 1 | a no-break space (U+00A0) is part
          colour\u00a0,color\u00a0    | colour x        | colour x     | 1 | a no-break space (U+00A0) is part
          colour,color\u202f          | colour.         | color\u202f. | 1 | a narrow no-break space (U+202F)
          web\u00a0page,site          | web page        | web page     | 1 | a no-break space (U+00A0) is part
          \u200bcolour,color          | colour          | colour       | 1 | a zero width space (U+200B)
          """)
  void namesTheCause(String file, String input, String output, int line, String cause)
      throws IOException {
    Result result = run("--rules", file, input);
    assertThat(result.exit()).isZero();
    assertThat(result.out()).isEqualTo(output);
    assertThat(result.err())
        .startsWith("text-replace: r:" + line + ": warning: ")
        .contains(cause)
        .hasLineCount(1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "um,⏎er,",
        "um,⏎colour,color⏎er,",
        "from,to⏎um,⏎colour,color",
        "um->⏎colour->color",
        "bug five,issue #5⏎red,color: #f00⏎sharp,C#",
        "#fff,white⏎#,number⏎#1,first⏎# noqa,",
        "# Colour -> # Color⏎# TODO -> // TODO⏎x # old -> x # new",
        "# Format: key\tvalue(s)⏎a\tb",
        "'n',and⏎'hello',‘hello’⏎“hello”,hello⏎'tis,it is⏎'ok',OK",
        "10\u00a0kg,10 kg⏎Mr Li,Mr\u00a0Li⏎\u00a0,&nbsp;",
        "{\"'a'\": \"'b' # c\", \"# d\": \"e\"}"
      })
  void saysNothingOfRulesThatAreMeant(String file) throws IOException {
    assertThat(run("--strict --rules", file, "")).isEqualTo(ok(""));
  }

  @Test
  void aFlagSettlesTheDoubt() throws IOException {
    assertThat(run("--no-header --rules", "um,⏎a,b", "um:a")).isEqualTo(ok(":b"));
    assertThat(run("--prose --rules", "web\u00a0page,site", "web page")).isEqualTo(ok("site"));
  }

  @Test
  void aMapFileHasTheSameWarnings() throws IOException {
    assertThat(run("-nd, -f", "Glossary,⏎'a','b'⏎c,d # e⏎", "").err())
        .contains("looks like a title", "the quotes '...'", "a comment after a rule")
        .hasLineCount(3);
  }

  @Test
  void aCurlyApostropheGetsAWarningWhereTheTextHasAStraightOne() throws IOException {
    assertThat(run("--rules", "don’t,do not", "I don't"))
        .extracting(Result::err)
        .asString()
        .contains("an apostrophe is straight here (') but curly in a rule (’)");
    assertThat(run("--rules", "don’t,do not", "'in' don’t")).isEqualTo(ok("'in' do not"));
    assertThat(run("--rules", "don’t,x⏎don't,x", "don't")).isEqualTo(ok("x"));
    assertThat(run("--rules", "don’t,don't", "don't")).isEqualTo(ok("don't"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          colour,grey     | as a whole
          colour; grey    | as a whole
          colour,         | as a whole
          colour->color   | as a whole
          'colour'        | with the quotes around it
          colour # ours   | with the comment after it
          - colour        | with the bullet before it
          """)
  void anExceptionThatProtectsNothingGetsAWarning(String line, String cause) throws IOException {
    Result result = run("--prose --from colour --to color --except", "word⏎" + line, "colour");
    assertThat(result.out()).isEqualTo("color");
    assertThat(result.err())
        .startsWith("text-replace: r:2: warning: \"" + line + "\" is protected only " + cause)
        .hasLineCount(1);
  }

  @Test
  void anExceptionLosesAnySpacesAroundIt() throws IOException {
    String file = "# Names, and such⏎1,000⏎C#⏎rock 'n' roll⏎\u200bcolour\u00a0⏎";
    assertThat(run("--prose --from colour --to color --except", file, "colour."))
        .isEqualTo(ok("colour."));
  }
}
