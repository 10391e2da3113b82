package textfold.command.formats;

import static org.assertj.core.api.Assertions.assertThat;

import io.vavr.collection.List;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import textfold.command.arguments.RulePlan.Header;

class PublishedRulesTest {
  private static String rules(String text) throws IOException {
    return Transcript.of(sink -> RuleFile.read("r.txt", text, Header.DETECT, sink));
  }

  private static String list(String delimiter, boolean inPlace, String text) throws IOException {
    return Transcript.of(
        sink -> new MapList(List.of(delimiter), true, inPlace).readFile("r", text, sink));
  }

  @ParameterizedTest
  @ValueSource(strings = {"->", "=>", "==>", " -> ", " => ", " ==> "})
  void readsOneRuleToALine(String arrow) throws IOException {
    assertThat(rules("old" + arrow + "new\r\n\r\n\"teh" + arrow + "1,000\nx" + arrow + "\n"))
        .isEqualTo("[old|new][\"teh|1,000][x|]");
  }

  @Test
  void aTableOfArrowsStaysATable() throws IOException {
    assertThat(rules("->\t→\n=>\t⇒\n")).isEqualTo("[->|→][=>|⇒]");
    assertThat(rules("p->next,q\n")).contains("give two columns too").endsWith("[p->next|q]");
  }

  @ParameterizedTest
  @ValueSource(strings = {",", "\t", "->"})
  void aLineWithAHashIsACommentUnlessItSplitsInTwo(String separator) throws IOException {
    assertThat(
            rules(
                "# pets\n".repeat(20)
                    + "#fff"
                    + separator
                    + "#000\n # a, b, c\na"
                    + separator
                    + "b"))
        .isEqualTo("[#fff|#000][a|b]");
  }

  @Test
  void aHeaderMayFollowComments() throws IOException {
    assertThat(rules("# one, two, three\nto,from\n# pets\nb,a")).isEqualTo("[a|b]");
  }

  @Test
  void aFileOfCommentsHasNoRules() throws IOException {
    assertThat(rules("# pets\n# none yet\n")).isEmpty();
  }

  @Test
  void aChoiceOfCorrectionsIsSkippedWithOneNote() throws IOException {
    assertThat(rules("teh->the\nwasn->wasn't, was,\nword->fix, a reason\nx->,\n"))
        .isEqualTo(
            "[teh|the][x|,]<r.txt:2: skipped 2 rules that give a choice of corrections, or a reason; with --prose or -w, the command points out where such words stand>");
  }

  @Test
  void aListWarnsOfAChoiceOfCorrections() throws IOException {
    assertThat(list("->", false, "a->b, c,\nd->e, f,\ng->h\n"))
        .isEqualTo(
            "[a|b, c,][d|e, f,][g|h]<r: some replacements look like a choice of corrections, which -f writes whole and --rules skips>");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "from,to,note\na,b,why\nc,,\n",
        "from,to,note\na,b\nc,\n",
        "To,From\nb,a\n,c\n",
        "id;New;note;Old\n1;b;;a\n2;;x;c\n"
      })
  void theHeaderSaysWhichColumnIsWhich(String text) throws IOException {
    assertThat(rules(text)).isEqualTo("[a|b][c|]");
  }

  @Test
  void aRowWiderThanItsHeaderIsRefused() throws IOException {
    assertThat(rules("from,to,note\na,b,c,d\n")).startsWith("r.txt:2: expecting 3 columns");
  }

  @ParameterizedTest
  @ValueSource(strings = {"wrong,right", "source,target", "Old name,New name", "new_id,old_id"})
  void aLikelyHeaderIsARuleWithAWarning(String row) throws IOException {
    assertThat(rules(row + "\na,b"))
        .isEqualTo(
            "<r.txt:1: read as a rule, but it looks like a header; pass --header or --no-header>["
                + row.replace(',', '|')
                + "][a|b]");
  }

  @Test
  void quotesThatNoSpreadsheetWouldWriteGetAWarning() throws IOException {
    assertThat(rules("a\tb\n\"hello\"\t“hello”"))
        .startsWith("<r.txt:2: the quotes around a cell are dropped")
        .endsWith("[hello|“hello”]");
    assertThat(rules("\"a, b\"\tc\n\"one\"\t1\n\"x\"\t\"y\"")).isEqualTo("[a, b|c][one|1][x|y]");
  }

  @ParameterizedTest
  @ValueSource(strings = {"{{name}}", "{name}", "{0}", "{}", "{ name }"})
  void aPlaceholderIsNotJson(String search) throws IOException {
    assertThat(rules(search + ",Ann\n{at},12:{x}")).isEqualTo("[" + search + "|Ann][{at}|12:{x}]");
  }

  @ParameterizedTest
  @ValueSource(strings = {"{\"a\": \"b\",", "{a: \"b\", c: \"d\"}", "{'a': 'b', 'c': 'd'}"})
  void brokenJsonIsNotATable(String text) throws IOException {
    assertThat(rules(text)).contains("not valid JSON");
  }

  @Test
  void aLineWithNoSeparatorIsRefused() throws IOException {
    assertThat(rules("a->b\nc\n"))
        .isEqualTo("r.txt:2: expecting two columns, but splitting at each \"->\" gives 1: \"c\"");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\nhunter2\nletmein\n", "a==>b\nhunter2\n"})
  void aBareStringIsPointedToMaskAndNotShown(String text) throws IOException {
    assertThat(rules(text))
        .isEqualTo(
            "r.txt:2: this line has no replacement\nTo hide each string of a plain list, use --mask. To keep each as it is, use --except.");
  }

  @ParameterizedTest
  @ValueSource(strings = {"regex:", "glob:"})
  void aPatternIsRefusedUnlessMarkedLiteral(String prefix) throws IOException {
    assertThat(rules("a==>b\n" + prefix + "x*==>y")).startsWith("r.txt:2: this is a pattern");
    assertThat(rules("literal:" + prefix + "x*==>y")).isEqualTo("[" + prefix + "x*|y]");
  }

  @Test
  void aListWithoutItsDelimiterIsPairedWithAWarning() throws IOException {
    assertThat(list("==>", true, "a\nb\n"))
        .isEqualTo(
            "[a|b]<r: there is no \"==>\" in this file, so each line is paired with the next>");
  }

  @Test
  void pairsOutOfStepAreRefusedInPlace() throws IOException {
    String shifted = "a==>b\n# pets\nc==>d\ne==>f\n";
    assertThat(list("==>", false, shifted)).startsWith("[a|b]<r:2: \"# pets\" takes");
    assertThat(list("==>", true, shifted)).startsWith("r:2:").endsWith("so no file is changed.");
    assertThat(list("==>", true, "a==>b\nc\nd\n")).endsWith("[c|d]");
  }
}
