package textfold.editor;

import static org.assertj.core.api.Assertions.assertThat;

import io.vavr.collection.List;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import textfold.parse.Language;
import textfold.parse.Located;
import textfold.text.Splits;

/** Seeded statements are typed, a character at a time, into the middle of a good program. */
@Tag("slow")
class TypingTest {
  private static final int PROGRAMS = Integer.getInteger("programs", 8);

  /** Fails unless the tokens are in order, and each lies in the text. */
  private static void assertSound(Analysis analysis, String text) {
    int end = 0;
    for (Located<String> token : analysis.tokens()) {
      assertThat(token.start()).as(text).isBetween(end, token.end() - 1);
      end = token.end();
    }
    assertThat(end).as(text).isLessThanOrEqualTo(text.length());
  }

  @ParameterizedTest
  @EnumSource(names = {"BRACES", "KEYWORDS", "INDENTED"})
  void errorsAndEditsStayInTheStatementBeingTyped(Language language) {
    Editor<?> editor = Editor.of(language.parser);
    Random random = new Random(7);
    int counted = 0;
    int confined = 0;
    for (int i = 0; i < PROGRAMS; i++) {
      String before = language.write(random) + "\n";
      String after = "\n" + language.write(random);
      String whole = language.write(random);
      for (int length = 1; length <= Math.min(whole.length(), 80); length++) {
        String typed = whole.substring(0, length);
        String text = before + typed + after;
        Analysis analysis = editor.analyse(text);
        assertSound(analysis, text);
        Span own = new Span(before.length(), before.length() + length);
        if (!opensSomething(typed, language)) {
          counted++;
          confined += analysis.errors().forAll(error -> isInside(error, own)) ? 1 : 0;
        }
      }
    }
    if (System.getProperty("programs") != null) {
      System.out.println(language + ": " + confined + " of " + counted);
    }
    assertThat(counted).isGreaterThan(10 * PROGRAMS);
    assertThat(100 * confined).isGreaterThanOrEqualTo(90 * counted);
  }

  private static boolean opensSomething(String typed, Language language) {
    List<String> words = language == Language.KEYWORDS ? Splits.words(typed) : List.empty();
    return words.count(List.of("then", "do", "begin", "repeat")::contains)
            > words.count(List.of("end", "until")::contains)
        || typed.chars().filter(c -> c == '"').count() % 2 == 1
        || typed.chars().map(c -> "({".indexOf(c) >= 0 ? 1 : ")}".indexOf(c) >= 0 ? -1 : 0).sum()
            > 0;
  }

  private static boolean isInside(Diagnostic error, Span own) {
    return error
        .fix()
        .map(fix -> new Span(fix.edit().start(), fix.edit().end()))
        .toList()
        .prepend(error.span())
        .forAll(span -> own.touches(span.start()) && own.touches(span.end()));
  }
}
