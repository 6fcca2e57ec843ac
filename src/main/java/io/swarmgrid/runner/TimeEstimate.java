package io.swarmgrid.runner;

import java.util.ArrayList;
import java.util.List;

/**
 * Foresees how long a stage has to go, from how its batches compared with their expected cost. Only
 * the later half of them count, since the first are slowed by the compiler.
 */
final class TimeEstimate {
  private final int cores;
  private final double total;

  /**
   * Before the first batch and after each: the sums of seconds taken, and of those expected for the
   * work that was needed.
   */
  private final List<double[]> sums = new ArrayList<>(List.of(new double[2]));

  private double expected;

  /** Takes the expected seconds of all items. */
  TimeEstimate(double total, int cores) {
    this.total = total;
    this.cores = cores;
  }

  /** Hears of a batch, and returns the share of the stage's time that has passed, short of all. */
  double after(BatchResult result, double elapsed) {
    expected += result.expected;
    double[] before = sums.get(sums.size() - 1);
    double[] now = {before[0] + result.seconds, before[1] + result.expected - result.spared};
    sums.add(now);
    double[] middle = sums.get((sums.size() - 1) / 2);
    double slowness = (now[0] - middle[0]) / (now[1] - middle[1]);
    // A cluster may have grown since its cores were counted.
    double left = Math.max(0, total - expected) * slowness / Math.max(cores, now[0] / elapsed);
    return Math.min(elapsed / (elapsed + left), 0.999);
  }
}
