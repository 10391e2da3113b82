package textfold.command.formats;

import static org.assertj.core.api.Assertions.assertThat;

import io.vavr.collection.List;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import textfold.command.arguments.RulePlan.Header;
import textfold.command.warnings.TypingWarnings;

class RuleFilesTest {
  private static String table(String file, String text, Header header) throws IOException {
    return Transcript.of(sink -> RuleTable.read(file, text, header, sink));
  }

  private static String csv(String text) throws IOException {
    return table("r.csv", text, Header.DETECT);
  }

  private static String tsv(String text) throws IOException {
    return table("r.tsv", text, Header.DETECT);
  }

  private static String json(String text) throws IOException {
    return Transcript.of(sink -> JsonRules.read("r.json", text, sink));
  }

  private static String map(boolean newlines, String text) throws IOException {
    return Transcript.of(
        sink -> new MapList(List.of(","), newlines, false).readFile("r", text, sink));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a,b\nc,",
        "a,b\r\nc,\r\n",
        "a,b\rc,\r",
        "a;b\nc;\n",
        "a\tb\nc\t\n",
        "\"a\",\"b\"\n\"c\",\"\"\n",
        "\na,b,,\n,,,\n  \nc,,,\n\n",
        "From,TO\na,b\nc,",
        "My rules\n\nfind;replace\na;b\nc;",
        "sep=;\na;b\nc;",
        "Rules, second draft\nold;new\na;b\nc;"
      })
  void readsTablesAsSpreadsheetsSaveThem(String text) throws IOException {
    assertThat(csv(text)).isEqualTo("[a|b][c|]");
    assertThat(tsv(text)).isEqualTo("[a|b][c|]");
  }

  @Test
  void readsQuotes() throws IOException {
    assertThat(csv("\"a,b\",\"x\ny\"\n\"\"\"\",&quot;\n")).isEqualTo("[a,b|x\ny][\"|&quot;]");
    assertThat(tsv("<\t&lt;\n\"\t&quot;\n'\t&#39;\n")).isEqualTo("[<|&lt;][\"|&quot;]['|&#39;]");
    assertThat(tsv("\"\"\"\"\t&quot;\n")).isEqualTo("[\"|&quot;]");
  }

  @Test
  void theHeaderFlagsDecide() throws IOException {
    assertThat(table("r.csv", "Title\nUK,US\na,b", Header.PRESENT)).isEqualTo("[a|b]");
    assertThat(table("r.csv", "Saved,today\nfrom,to\na,b", Header.PRESENT)).isEqualTo("[a|b]");
    assertThat(table("r.csv", "old,new\na,b", Header.ABSENT)).isEqualTo("[old|new][a|b]");
  }

  @Test
  void warnsWhereATableCanBeReadTwoWays() throws IOException {
    assertThat(csv("a,b\nold,new"))
        .startsWith("<r.csv:2: read as a rule")
        .endsWith("[a|b][old|new]");
    assertThat(csv("Title,\nold,new\na,b"))
        .startsWith("<r.csv:1: skipped as a title")
        .endsWith(">[a|b]");
    assertThat(csv("1,5;x")).startsWith("<r.csv: split at each comma, though semicolons");

    assertThat(tsv("\"\tx\n\"\ty")).startsWith("<r.tsv: a quoted cell spans lines");
  }

  @Test
  void warnsOnceOfSlipsThatAnEditorHides() throws IOException {
    String text = "a, b\nc, d\n e , f \ne\u0301,x\no\u0301,ó";
    assertThat(
            Transcript.of(
                sink ->
                    RuleTable.read(
                        "r.csv", text, Header.DETECT, new TypingWarnings(sink, false, true))))
        .isEqualTo(
            "<r.csv:1: spaces around a value are part of the rule>[a| b][c| d][ e | f ]"
                + "<r.csv:4: an accent is stored apart from its letter (NFD), and matches only such text without --prose>[e\u0301|x][o\u0301|ó]");
  }

  @Test
  void namesTheLineOfABadRow() throws IOException {
    assertThat(csv("a;b\nc;d;e"))
        .isEqualTo(
            "r.csv:2: expecting two columns, but splitting at each semicolon gives 3: \"c\" \"d\" \"e\"");
    assertThat(csv("a,b\nc\n"))
        .isEqualTo("r.csv:2: expecting two columns, but splitting at each comma gives 1: \"c\"");
    assertThat(csv("\"a\n\",b\n\nc,\"d\ne,f\n")).isEqualTo("r.csv:4: a quote is never closed");
    assertThat(csv("a,b\n\"c\"x,d")).startsWith("r.csv:2: there is text after a closing quote");
  }

  @Test
  void readsAJsonObjectOfStringsAndNothingElse() throws IOException {
    assertThat(json("{\"a\": \"\\u00e9\", \"c\": \"\"}\n")).isEqualTo("[a|é][c|]");
    assertThat(json("[]")).isEqualTo("r.json:1:1: expecting an object, as in {\"cat\": \"dog\"}");
    assertThat(json("{\n\"a\": 1}"))
        .isEqualTo("r.json:2:6: the replacement for \"a\" must be a string in quotes");
    assertThat(json("{} {}")).isEqualTo("r.json:1:4: there is more after the object");
    assertThat(json("{\"a\": \"b\""))
        .isEqualTo("r.json:1:10: not valid JSON: the text ends too soon");
  }

  @Test
  void readsMapFilesWithAnyLineEnds() throws IOException {
    assertThat(List.of(map(true, "a,b\r\n\r\nc,\r\n"), map(true, "a,b\rc,\r")))
        .containsOnly("[a|b][c|]");
  }

  @Test
  void warnsOfDoubtfulMapFiles() throws IOException {
    assertThat(map(true, "a,b\nc\nd\n"))
        .isEqualTo(
            "[a|b]<r:2: \"c\" takes its replacement from the next line; is a delimiter missing?>[c|d]");
    assertThat(List.of(map(true, "a;b\nc;d\n"), map(true, "\"a\",\"b\"\n")))
        .allMatch(read -> read.contains("looks like a table"));
    assertThat(map(true, "Title\na,b\n")).startsWith("<r:1: \"Title\" takes its replacement");
    assertThat(map(false, "a,b\n"))
        .startsWith("[a|b\n]<r: the file's last newline is part of the last replacement");
  }
}
