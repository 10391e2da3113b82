package textfold.pretty;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static textfold.pretty.Doc.text;

import io.vavr.collection.Iterator;
import io.vavr.collection.List;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import textfold.text.Splits;

class DocTest {
  private static final Path LAYOUTS =
      Path.of("src/test/resources/textfold/prettyprinter-layouts.txt");

  @Test
  void printsWhatPrettyprinterPrints() throws IOException {
    List<String> cases = Splits.lines(Files.readString(LAYOUTS));
    assertThat(cases).hasSize(2000);
    for (List<String> fields : cases.map(line -> Splits.splitOn("\t", line))) {
      Doc doc = read(Splits.words(fields.head()).iterator());
      assertThat(List.of(3, 8, 14, 40).map(width -> doc.render(width).replace('\n', '/')))
          .as(fields.head())
          .isEqualTo(fields.tail());
    }
  }

  /** Reads the prefix notation of Pretty.hs. */
  private static Doc read(Iterator<String> words) {
    String word = words.next();
    return switch (word) {
      case "two" -> text("x\ny");
      case "empty" -> Doc.emptyDoc();
      case "line" -> Doc.line();
      case "linebreak" -> Doc.linebreak();
      case "softline" -> Doc.softline();
      case "softbreak" -> Doc.softbreak();
      case "hardline" -> Doc.hardline();
      case "group" -> Doc.group(read(words));
      case "align" -> Doc.align(read(words));
      case "parens" -> Doc.parens(read(words));
      case "nest" -> Doc.nest(Integer.parseInt(words.next()), read(words));
      case "hang" -> Doc.hang(Integer.parseInt(words.next()), read(words));
      case "indent" -> Doc.indent(Integer.parseInt(words.next()), read(words));
      case "append" -> read(words).append(read(words));
      case "beside" -> read(words).beside(read(words));
      case "flatAlt" -> Doc.flatAlt(read(words), read(words));
      case "hsep" -> Doc.hsep(readAll(words));
      case "vsep" -> Doc.vsep(readAll(words));
      case "sep" -> Doc.sep(readAll(words));
      case "fillSep" -> Doc.fillSep(readAll(words));
      case "hcat" -> Doc.hcat(readAll(words));
      case "vcat" -> Doc.vcat(readAll(words));
      case "cat" -> Doc.cat(readAll(words));
      case "fillCat" -> Doc.fillCat(readAll(words));
      case "list" -> Doc.list(readAll(words));
      case "tupled" -> Doc.tupled(readAll(words));
      case "punctuate" -> Doc.sep(Doc.punctuate(text(","), readAll(words)));
      case "encloseSep" -> Doc.encloseSep(text("<"), text(">"), text(";"), readAll(words));
      default -> text(word);
    };
  }

  private static List<Doc> readAll(Iterator<String> words) {
    return Iterator.fill(Integer.parseInt(words.next()), () -> read(words)).toList();
  }

  @Test
  void rendersAMillionItems() {
    assertThat(Doc.fillSep(List.fill(1_000_000, text("abc"))).render(7))
        .isEqualTo("abc abc\n".repeat(500_000).strip());
  }

  @Test
  void rendersAHundredThousandLevels() {
    Doc doc = text("x");
    for (int i = 0; i < 100_000; i++) {
      doc = Doc.group(Doc.concat(text("("), Doc.linebreak(), doc, text(")")));
    }
    assertThat(doc.render(80)).isEqualTo("(\n".repeat(100_000) + "x" + ")".repeat(100_000));
    assertThat(doc.render(Integer.MAX_VALUE)).hasSize(200_001);
  }

  @Test
  void measuresAsATerminalDoes() {
    Doc doc = Doc.sep(List.of(text("東京"), text("\u001b[31mab\u001b[0m")));
    assertThat(doc.render(7)).doesNotContain("\n");
    assertThat(doc.render(6)).contains("\n");
  }

  @Test
  void keepsTheSpacesOfTheUsersText() {
    assertThat(Doc.nest(2, Doc.group(Doc.verbatim("a \r\n b ")).append(text("\r\nc "))).render(80))
        .isEqualTo("a \r\n b \n  c ");
  }

  @Test
  void namesANullItem() {
    assertThatThrownBy(() -> Doc.sep(List.of(text("a"), null)))
        .hasMessage("sep: item 2 of docs is null");
  }
}
