package io.swarmgrid.cli;

import io.swarmgrid.runner.Progress;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;

/** A progress bar that redraws itself on a terminal, and prints a line now and then into a log. */
final class ProgressLine implements Progress {
  /** The launcher sets this to the terminal's width, if standard error is one. */
  private static final int COLUMNS = Integer.getInteger("swarmgrid.columns", 0);

  private final PrintWriter err;

  ProgressLine(PrintWriter err) {
    this.err = err;
  }

  @Override
  public void warn(String text) {
    err.println((COLUMNS > 0 ? "\r\033[K" : "") + "warning: " + text);
  }

  @Override
  public Meter start(String stage, long items) {
    return start(stage, items, " runs");
  }

  @Override
  public Meter startEvaluating(String stage, long evaluations) {
    return start(stage, evaluations, " evaluations");
  }

  private Meter start(String stage, long items, String unit) {
    boolean terminal = COLUMNS > 0;
    long start = System.nanoTime();
    // The nanoseconds that the whole stage is expected to take; 0 while that is not known.
    AtomicLong length = new AtomicLong();
    AtomicReference<String> last = new AtomicReference<>("");
    ProgressBar bar =
        new ProgressBarBuilder()
            .setTaskName(stage)
            .setInitialMax(items)
            .setUnit(unit, 1)
            .setStyle(ProgressBarStyle.ASCII)
            .continuousUpdate()
            .setUpdateIntervalMillis(terminal ? 500 : 10_000)
            // Costly runs go first, so the time left follows from the work done and not the count.
            .setEtaFunction(
                state ->
                    length.get() == 0
                        ? Optional.empty()
                        : Optional.of(
                            Duration.ofNanos(
                                Math.max(0, length.get() - (System.nanoTime() - start)))))
            .setConsumer(
                new DelegatingProgressBarConsumer(
                    line -> show(line, last), terminal ? Math.min(COLUMNS - 1, 100) : 80))
            .build();
    return new Meter() {
      @Override
      public void update(long done, double share) {
        length.set(share > 0 ? (long) ((System.nanoTime() - start) / share) : 0);
        bar.stepTo(done);
      }

      @Override
      public void close() {
        bar.close();
        if (terminal) {
          err.println();
        }
      }
    };
  }

  private void show(String line, AtomicReference<String> last) {
    if (!line.equals(last.getAndSet(line))) {
      err.printf(COLUMNS > 0 ? "\r%s" : "%s%n", line);
    }
  }
}
