package textfold.benchmarks;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** The JMH benchmark: one entrant of one contest, both chosen by name. */
@State(Scope.Benchmark)
public class Trial {
  @Param("")
  public String folder = "";

  @Param("")
  public String contest = "";

  @Param("")
  public String entrant = "";

  private Callable<?> work = () -> "";

  /** For JMH. */
  public Trial() {}

  /** Prepares the entrant. */
  @Setup
  public void prepare() throws Exception {
    Contest chosen = Contest.all(Path.of(folder)).find(each -> each.name().equals(contest)).get();
    work =
        chosen
            .peers()
            .prepend(chosen.ours())
            .find(each -> each.name().equals(entrant))
            .get()
            .prepare()
            .call();
  }

  /** Does the job once. */
  @Benchmark
  public Object run() throws Exception {
    return work.call();
  }

  /** The median time, in milliseconds, over five iterations in a new JVM. */
  static double time(Path folder, Contest contest, Contest.Entrant entrant) throws RunnerException {
    return new Runner(
            new OptionsBuilder()
                .param("folder", folder.toString())
                .param("contest", contest.name())
                .param("entrant", entrant.name())
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.MILLISECONDS)
                .forks(1)
                .jvmArgs("-Xms2g", "-Xmx2g", "-XX:+AlwaysPreTouch")
                .warmupIterations(3)
                .warmupTime(TimeValue.milliseconds(500))
                .measurementIterations(5)
                .measurementTime(TimeValue.milliseconds(300))
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT)
                .build())
        .runSingle()
        .getPrimaryResult()
        .getStatistics()
        .getPercentile(50);
  }
}
