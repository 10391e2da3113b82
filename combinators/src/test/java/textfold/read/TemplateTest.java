package textfold.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static textfold.combinators.Parsec.choice;
import static textfold.combinators.Parsec.eol;
import static textfold.combinators.Parsec.sepBy;
import static textfold.combinators.Parsec.string;
import static textfold.combinators.Parsec.template;

import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jparsec.Parser;
import org.jparsec.Scanners;
import org.junit.jupiter.api.Test;
import textfold.parse.Parse;

class TemplateTest {
  record Request(String ip, String time, String what, int ms) {}

  record Three(String a, long n, String b) {}

  record Point(int x, int y) {}

  private static final Parser<Request> REQUEST =
      template(Request.class, "{ip} [{time}] {what} took {ms}ms");

  @Test
  void findsWhatARegularExpressionWithLazyGroupsFinds() {
    Random random = new Random(28);
    List<String> marks = List.of("", ":", "::", "x", ":x", " ");
    int matched = 0;
    for (int i = 0; i < 20_000; i++) {
      List<String> between = List.fill(3, () -> marks.get(random.nextInt(marks.length())));
      String line =
          List.fill(random.nextInt(12), () -> ":x1- ".charAt(random.nextInt(5))).mkString();
      Matcher twin =
          Pattern.compile(
                  "(.*?)%s *+(-?\\d++)%s(.*?)%s"
                      .formatted(between.map(mark -> mark.replace(" ", " ++")).toJavaArray()))
              .matcher(line);
      String template = "{a}%s{n}%s{b}%s".formatted(between.toJavaArray());
      Option<Three> wanted =
          Option.when(
              twin.matches(),
              () -> new Three(twin.group(1), Long.parseLong(twin.group(2)), twin.group(3)));
      assertThat(Parse.all(template(Three.class, template), line).toOption())
          .as(template + " on " + line)
          .isEqualTo(wanted);
      matched += wanted.isDefined() ? 1 : 0;
    }
    assertThat(matched).isGreaterThan(300);
  }

  @Test
  void isAParserLikeAnyOther() {
    String line = "::1 [noon] it took long, took 5ms";
    Request request = new Request("::1", "noon", "it took long,", 5);
    assertThat(Parse.all(sepBy(REQUEST, eol()), line + "\r\n" + line).get())
        .containsExactly(request, request);
    assertThat(REQUEST.parse(line)).isEqualTo(request);
    assertThat(Parse.prefix(REQUEST, line + ", took 6ms.").get().value()).isEqualTo(request);
    Parser<Point> point =
        choice(template(Point.class, "{x}x{y}"), template(Point.class, "{{x},{y}}"));
    assertThat(Parse.all(sepBy(point, string(",")), "0x5,{-1, 2}").get())
        .containsExactly(new Point(0, 5), new Point(-1, 2));
  }

  @Test
  void convertsEachHoleByItsType() {
    record Event(Thread.State state, boolean ok, double load, List<Integer> ids) {}
    Parser<Event> event = template(Event.class, "{_}: {state}/{ok} {load}. {ids}");
    assertThat(Parse.all(event, "skip: NEW/true 1. [1, 2]").get())
        .isEqualTo(new Event(Thread.State.NEW, true, 1, List.of(1, 2)));
    assertThat(Parse.all(event, "skip: NEW/true 1. [1, x]").getLeft())
        .hasToString("1:23: unexpected \"x\", expecting an int for {ids}");
  }

  @Test
  void aSpaceTakesThePaddingOfAColumn() {
    record Line(String month, String day, Thread.State state, String rest) {}
    Parser<Line> line = template(Line.class, "{month} {day} {state} [{rest}]");
    assertThat(Parse.all(line, "Jul  1 NEW   [ a  b]").get())
        .isEqualTo(new Line("Jul", "1", Thread.State.NEW, " a  b"));
  }

  @Test
  void anErrorNamesItsHole() {
    assertThat(
            List.of(
                    "a [t] b took long",
                    "a [t] b took 5s",
                    "a [t b\n] ",
                    "a [t] b took 9999999999ms")
                .map(line -> Parse.all(REQUEST, line).getLeft().toString()))
        .containsExactly(
            "1:14: unexpected \"long\", expecting an int for {ms}",
            "1:15: unexpected \"s\", expecting \"ms\" after {ms}",
            "1:7: unexpected end of line, expecting \"] \" after {time}",
            "1:14: this number does not fit in an int for {ms}");
  }

  @Test
  void refusesATemplateThatDoesNotFitItsRecord() {
    assertThatThrownBy(() -> template(Point.class, "{x}"))
        .hasMessage("template: there must be one {y}, and there are 0");
    assertThatThrownBy(() -> template(Request.class, "{tiem}"))
        .hasMessage("template: the record has no tiem; did you mean \"time\"?");
    assertThatThrownBy(() -> template(Three.class, "{a}{b}{n}"))
        .hasMessage("template: nothing shows where the text before {b} ends");
  }

  @Test
  void looksAtEachCharacterOnlyAFewTimes() {
    record Real(String a, double n, String b) {}
    for (String template :
        List.of("{a}{n}x{b}", "{a} {n}x{b}!", "{a}1{n}:{b}:x", "{a}:{b}:{n}x", "{a} :{n}{b}")) {
      for (String piece : List.of("1", " ", ":", "1.", "-1", ":1", " 1x")) {
        for (String start : List.of("", "1.", "-", "1e")) {
          Counted text = new Counted(start + piece.repeat(5000));
          template(Real.class, template)
              .optional(null)
              .followedBy(Scanners.ANY_CHAR.skipMany())
              .parse(text);
          assertThat(text.reads)
              .as(template + " on " + start + piece)
              .isLessThan(60 * text.length());
        }
      }
    }
  }

  private static final class Counted implements CharSequence {
    private final String text;
    private int reads;

    Counted(String text) {
      this.text = text;
    }

    @Override
    public char charAt(int index) {
      reads++;
      return text.charAt(index);
    }

    @Override
    public int length() {
      return text.length();
    }

    @Override
    public CharSequence subSequence(int start, int end) {
      return text.substring(start, end);
    }

    @Override
    public String toString() {
      return text;
    }
  }
}
