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
      t a:«text»           → unexpected "text", expecting date, integer, serial or string
      t a «date»           → unexpected "date", expecting ":"
      t«»                  → unexpected end of input, expecting a name
      t a:date «a»:string  → another column has this name
      t «""»:date          → a name cannot be empty or hold a control character
      """)
  void pointsAtAMistake(String drawn, String message) {
    Carets.assertMistake(Schema::toSql, drawn, message);
  }

  @Test
  void refusesARepeatedTable() {
    assertThat(Schema.toSql("t a:date\nt b:date").getLeft().render())
        .isEqualTo("2:1: another table has this name\n2 | t b:date\n  | ^");
  }
}
