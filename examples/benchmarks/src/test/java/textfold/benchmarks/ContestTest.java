package textfold.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import io.vavr.collection.List;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class ContestTest {
  private final List<Contest> all = Contest.all(Path.of("no-such-folder"));

  @Test
  void eachContestHasANameOfItsOwn() {
    assertThat(all.map(Contest::name)).doesNotHaveDuplicates();
  }

  @Test
  void onlyContestsThatReadTheWorkloadsNeedThem() {
    assertThat(all.filter(Contest::needsWorkloads).map(Contest::job))
        .contains("replace", "text", "--check --prose")
        .doesNotContain("parse", "JSON", "repairing", "start");
  }
}
