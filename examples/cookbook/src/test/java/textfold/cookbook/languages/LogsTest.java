package textfold.cookbook.languages;

import static org.assertj.core.api.Assertions.assertThat;

import io.vavr.collection.List;
import java.io.StringReader;
import java.util.ArrayList;
import org.junit.jupiter.api.Test;

class LogsTest {
  @Test
  void talliesTheGoodLinesAndReportsTheRest() {
    String start = "127.0.0.1 - frank [10/Oct/2000:13:55:36 -0700] \"GET /a\\\"b HTTP/1.0\" ";
    String log =
        List.of("200 2326", "404 -", "2x0 1", "200 4 \"-\" \"curl\"", "x".repeat(70_000), "99 1")
            .map(start::concat)
            .mkString("\r\n");
    var errors = new ArrayList<String>();
    Logs.Tally tally = Logs.tally(new StringReader(log), error -> errors.add(error.toString()));
    assertThat(tally)
        .isEqualTo(
            new Logs.Tally(
                "status  requests  bytes\n200     2         2330\n404     1         0\nall     3         2330\n",
                3));
    assertThat(errors)
        .containsExactly(
            "3:69: a status has three digits",
            "5:1: this line is longer than the limit of 65,536 characters",
            "6:69: a status has three digits");
  }
}
