package textfold.command.reports;

import java.time.Duration;
import java.util.List;
import java.util.function.LongConsumer;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;
import textfold.command.input.Source;
import textfold.command.terminal.Terminal;

/**
 * Counts bytes read, and shows a bar on a terminal once a job of known size has run for a second.
 */
public final class Progress implements LongConsumer, AutoCloseable {
  private static final long PATIENCE_NANOS = 1_000_000_000;
  private static final int COLUMNS = 72;

  /** Removes the bar, so that a line can be printed in its place. */
  public static final String ERASE_LINE = "\r\u001b[K";

  private final List<Source> files;
  private final Terminal terminal;
  private final long started = System.nanoTime();
  private boolean wanted;
  private long done;
  private @Nullable ProgressBar bar;

  public Progress(List<Source> files, Terminal terminal, boolean usesStandardOutput) {
    this.terminal = terminal;
    this.files = files;
    wanted =
        terminal.isInteractive(Terminal.STDERR)
            && !(usesStandardOutput && terminal.isInteractive(Terminal.STDOUT));
  }

  @Override
  public synchronized void accept(long bytes) {
    done += bytes;
    if (bar != null) {
      bar.stepTo(done);
    } else if (wanted && System.nanoTime() - started > PATIENCE_NANOS) {
      wanted = false;
      long total = files.stream().mapToLong(file -> file.path().toFile().length()).sum();
      bar = total > done ? show(total) : null;
    }
  }

  private ProgressBar show(long total) {
    return new ProgressBarBuilder()
        .setTaskName("text-replace")
        .setInitialMax(total)
        .startsFrom(done, Duration.ZERO)
        .setUnit("MB", 1 << 20)
        .setStyle(ProgressBarStyle.ASCII)
        .setUpdateIntervalMillis(200)
        .setConsumer(
            new DelegatingProgressBarConsumer(
                line -> terminal.print(ERASE_LINE + line + "\r"), COLUMNS))
        .build();
  }

  @Override
  public synchronized void close() {
    if (bar != null) {
      bar.close();
      terminal.print(ERASE_LINE);
    }
  }
}
