package textfold.cookbook.languages;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SchemaTest {
  @Test
  void writesATableForEachLine() {
    assertThat(
            Schema.toSql(
                    "# a shop\npeople name:string age:integer\r\n\norders id:serial day : date # new\n")
                .get())
        .isEqualTo(
            """
            CREATE TABLE "people" (
              "name" TEXT,
              "age" INTEGER
            );

            CREATE TABLE "orders" (
              "id" SERIAL,
              "day" DATE
            );
            """);
  }

  @Test
  void aNameStaysAName() {
    assertThat(Schema.toSql("\"x\\\"; DROP TABLE y; --\" select:date").get())
        .isEqualTo("CREATE TABLE \"x\"\"; DROP TABLE y; --\" (\n  \"select\" DATE\n);\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      textBlock =
          """
      t a:«text»           → there is no such type; the types are date, integer, serial, string
      t a «date»           → unexpected "date", expecting ":"
      t«»                  → unexpected end of input, expecting a name
      t a:date «a»:string  → another column has this name
      t «""»:date          → a name cannot be empty or hold a control character
      """)
  void pointsAtAMistake(String drawn, String message) {
    Carets.assertMistake(Schema::toSql, drawn, message);
  }

  @Test
  void reportsEveryMistake() {
    assertThat(Carets.mistakes(Schema.toSql("t a:strng b:dat\nu a date\n\nt b:date b:date")))
        .containsExactly(
            "1:5: there is no such type; did you mean \"string\"?",
            "1:13: there is no such type; did you mean \"date\"?",
            "2:5: unexpected \"date\", expecting \":\"",
            "4:1: another table has this name",
            "4:10: another column has this name");
  }
}
