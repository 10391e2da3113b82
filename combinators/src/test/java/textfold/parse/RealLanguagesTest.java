package textfold.parse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static textfold.combinators.Parsec.attempt;
import static textfold.combinators.Parsec.check;
import static textfold.combinators.Parsec.choice;
import static textfold.combinators.Parsec.commit;
import static textfold.combinators.Parsec.eol;
import static textfold.combinators.Parsec.foldMany;
import static textfold.combinators.Parsec.inTurn;
import static textfold.combinators.Parsec.label;
import static textfold.combinators.Parsec.lift;
import static textfold.combinators.Parsec.makeExprParser;
import static textfold.combinators.Parsec.many;
import static textfold.combinators.Parsec.memo;
import static textfold.combinators.Parsec.option;
import static textfold.combinators.Parsec.prefix;
import static textfold.combinators.Parsec.pure;
import static textfold.combinators.Parsec.recursive;
import static textfold.combinators.Parsec.sepBy;
import static textfold.combinators.Parsec.sepBy1;
import static textfold.combinators.Parsec.suchThat;
import static textfold.combinators.Parsec.takeRest;

import io.vavr.Tuple;
import io.vavr.collection.HashSet;
import io.vavr.collection.List;
import io.vavr.collection.Set;
import org.jparsec.Parser;
import org.junit.jupiter.api.Test;

/** State, filters, brackets, strings with holes, columns and comments. */
class RealLanguagesTest {
  private static final Lexer L =
      Lexer.standard().withLineComment("#").withBlockComment("/*", "*/").withKeywords("let");
  private static final Parser<String> NAME = L.identifier();
  private static final Parser<Set<String>> DECLARATIONS =
      foldMany(
          HashSet.empty(),
          known ->
              choice(
                  L.keyword("let").next(NAME).followedBy(L.symbol("?")).retn(known),
                  L.keyword("let").next(NAME).map(known::add),
                  suchThat(NAME, known::contains, "a declared name").retn(known)));

  private static String read(Parser<?> parser, String text) {
    return Parse.all(parser, text).fold(Object::toString, Object::toString);
  }

  @Test
  void aStateGoesFromItemToItem() {
    assertThat(read(DECLARATIONS, "let a a let b? a")).isEqualTo("HashSet(a)");
    assertThat(read(DECLARATIONS, "let a let b? b"))
        .isEqualTo("1:14: unexpected \"b\", expecting \"let\", a declared name or end of input");
    assertThat(Parse.repairing(DECLARATIONS, "let a ! a let b").value())
        .containsExactly(HashSet.of("a", "b"));
    assertThat(Parse.completions(DECLARATIONS, "let a ")).contains("let", "?");
  }

  @Test
  void anAbandonedLoopLeavesNoState() {
    Parser<Integer> count = foldMany(0, n -> NAME.retn(n + 1));
    assertThat(read(choice(count.followedBy(L.symbol("!")), count), "a b c")).isEqualTo("3");
    assertThat(read(foldMany(0, n -> pure(n + 1)), "")).isEqualTo("0");
  }

  @Test
  void aStateUsesNoStack() {
    String text = List.range(0, 50_000).map(n -> "let v" + n + " v" + n).mkString("\n");
    assertThat(Parse.all(DECLARATIONS, text).get().size()).isEqualTo(50_000);
  }

  @Test
  void suchThatFailsAtItsStartAndKeepsAMistakeInside() {
    Parser<List<String>> pair =
        suchThat(L.parens(many(NAME)), names -> names.size() == 2, "a pair");
    assertThat(read(pair, "(a b c)")).isEqualTo("1:1: unexpected \"(\", expecting a pair");
    assertThat(read(pair, "(a 1")).startsWith("1:4: ");
    assertThat(read(choice(pair, L.parens(NAME)), "(a)")).isEqualTo("a");
  }

  @Test
  void nestedFiltersDoNotMultiplyTheWork() {
    Parser<String> nested =
        recursive(
            self -> suchThat(choice(NAME, L.parens(self)), name -> !name.isEmpty(), "a name"));
    assertThat(read(nested, "(".repeat(60) + "a" + ")".repeat(60))).isEqualTo("a");
  }

  @Test
  void attemptContainsEveryAbortButTheDepthLimit() {
    Parser<String> pair = L.keyword("let").next(commit(NAME));
    assertThat(read(choice(attempt(pair), L.keyword("let").next(L.symbol("?"))), "let ?"))
        .isEqualTo("?");
    assertThat(read(choice(attempt(check(NAME, "a"::equals, "no")), NAME), "b")).isEqualTo("b");
    assertThat(read(choice(attempt(recursive(1, L::parens)), takeRest()), "((("))
        .endsWith("limit of 1");
  }

  @Test
  void aShiftClosesTwoPairs() {
    Lexer java = L.withOperators(">>", ">>>");
    Parser<String> type =
        recursive(
            self -> memo(lift(String::concat, NAME, option("", java.between("<", ">", self)))));
    assertThat(read(type, "A<B<C<D>>>")).isEqualTo("ABCD");
    assertThat(
            read(
                choice(
                    type.followedBy(takeRest()).followedBy(java.symbol("!")),
                    inTurn(type, takeRest())),
                "a<b>>c"))
        .isEqualTo("(a, <b>>c)");
  }

  @Test
  void lineEndsAreFreeInsideBracketsOnly() {
    Lexer python = L.withinLines().joiningLinesInBrackets();
    Parser<String> sum =
        recursive(
            self ->
                sepBy1(
                        memo(
                            choice(
                                python.identifier(),
                                python.brackets(self),
                                L.withinLines()
                                    .braces(sepBy(self, eol()))
                                    .map(lines -> lines.mkString(";")))),
                        python.symbol("+"))
                    .map(List::mkString));
    assertThat(read(sum, "[ # one\n a\n + [b]\n + c\n] + d")).isEqualTo("abcd");
    assertThat(read(sum, "[a]\n+ b")).startsWith("1:4: unexpected end of line");
    assertThat(read(sum, "[{a\nb}\n+ c]")).isEqualTo("a;bc");
    assertThat(sum.parse("[a\n+ b]")).isEqualTo("ab");
  }

  @Test
  void aStringKeepsTheSpaceAfterAHole() {
    Parser<String> value =
        recursive(
            self ->
                choice(
                    NAME,
                    L.interpolated('"', "${", "}", self)
                        .map(
                            parts ->
                                parts
                                    .map(part -> part.fold(text -> text, hole -> "<" + hole + ">"))
                                    .mkString())));
    assertThat(read(value, "\"${a} and ${ \"# ${b}\" } \\${c}\\t$\" # end"))
        .isEqualTo("<a> and <# <b>> ${c}\t$");
    assertThat(Parse.repairing(value, "\"x ${a\"").value()).containsExactly("x <a>");
    assertThat(read(value, "\"a\\qb\"")).isEqualTo("1:3: this is not a valid escape");
    assertThat(read(value, "\"😀\uD83D\"")).isEqualTo("1:3: this is half a surrogate pair");
    assertThat(Parse.repairing(value, "\"${a} b").repaired("\"${a} b")).isEqualTo("\"${a} b\"");
  }

  @Test
  void blocksGoByAColumn() {
    Lexer lexer = L.withinLines();
    Indents indents = Indents.of(lexer).byColumn();
    Parser<Object> node =
        recursive(
            self ->
                Alternatives.<Object>choice(
                    lexer.symbol("-").next(indents.aligned(self)),
                    indents.indentBlock(lexer.identifier().followedBy(lexer.symbol(":")), self),
                    lexer.identifier()));
    assertThat(read(indents.topLevel(node), "- a:\n    b\n  c\n- - d\n    e\n  f"))
        .isEqualTo("List(List((a, List(b)), c), List(List(d, e), f))");
    assertThat(read(indents.topLevel(node), "- a\n   b"))
        .isEqualTo("2:4: this line is indented by 3, and should be by 2");
    for (String slip : List.of("- a\n   b\n- c", "- a\n b\n- c")) {
      assertThat(
              Parse.repairing(indents.topLevel(lexer.symbol("-").next(indents.aligned(node))), slip)
                  .repaired(slip))
          .isEqualTo("- a\n  b\n- c");
    }
  }

  @Test
  void commentsComeWithTheirPlacesAndOnlyOnce() {
    Parser<?> item = memo(L.parens(many(choice(NAME, L.quoted('"')))));
    var program =
        L.commented(L.whole(choice(item.followedBy(L.symbol("!")), item))).map(read -> read._2());
    String text = "# a\n(x /*b*/ \"# no\") # c";
    List<Located<String>> all =
        List.of(
            new Located<>("# a", 0, 3),
            new Located<>("/*b*/", 7, 12),
            new Located<>("# c", 21, 24));
    assertThat(Parse.all(program, text).get()).isEqualTo(all);
    assertThat(program.parse(text)).isEqualTo(all);
    assertThat(Parse.repairing(program, text.replace(')', ' ')).value().get()).isEqualTo(all);
  }

  @Test
  void anyOffsetHasALineAndAColumn() {
    LineIndex index = new LineIndex("a\r\n😀b\r");
    assertThat(List.of(0, 3, 5, 7).map(at -> index.line(at) + ":" + index.column(at)))
        .containsExactly("1:1", "2:1", "2:2", "3:1");
    assertThatThrownBy(() -> index.line(8)).isInstanceOf(IndexOutOfBoundsException.class);
  }

  @Test
  void aParserOfASubtypeServes() {
    Parser<List<CharSequence>> names = many(NAME);
    Parser<CharSequence> name = label("a name", NAME);
    Parser<CharSequence> inside = L.parens(NAME);
    Parser<CharSequence> table =
        makeExprParser(L, NAME, List.of(prefix("-", a -> new StringBuilder(a).reverse())));
    assertThat(
            read(
                lift(Tuple::of, inside, name, table, NAME, NAME, NAME, NAME, names),
                "(a) b -cd e f g h i"))
        .isEqualTo("(a, b, dc, e, f, g, h, List(i))");
  }
}
