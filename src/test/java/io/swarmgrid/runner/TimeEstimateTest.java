package io.swarmgrid.runner;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class TimeEstimateTest {
  private static BatchResult batch(double expected, double spared, double seconds) {
    BatchResult result = new BatchResult();
    result.expected = expected;
    result.spared = spared;
    result.seconds = seconds;
    return result;
  }

  /**
   * Of 100 expected seconds, 50 go in 10 because the runs stop early; the other 50 will take 50.
   */
  @Test
  void workThatAnEarlyStopSparedIsNoSignOfSpeed() {
    assertThat(new TimeEstimate(100, 1).after(batch(50, 40, 10), 10)).isEqualTo(10.0 / 60);
  }

  /** After 20 of 100 expected seconds, the rest takes two cores 40 at the later pace. */
  @Test
  void aSlowStartIsForgotten() {
    TimeEstimate estimate = new TimeEstimate(100, 2);
    estimate.after(batch(10, 0, 30), 30);
    assertThat(estimate.after(batch(10, 0, 10), 30)).isEqualTo(30.0 / 70);
  }
}
