package io.swarmgrid.runner;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class OutlookTest {
  private static Receipt batch(double expected, double spared, double seconds) {
    Receipt receipt = new Receipt();
    receipt.expected = expected;
    receipt.spared = spared;
    receipt.seconds = seconds;
    return receipt;
  }

  /**
   * Of 100 expected seconds, 50 go in 10 because the runs stop early; the other 50 will take 50.
   */
  @Test
  void workThatAnEarlyStopSparedIsNoSignOfSpeed() {
    assertThat(new Outlook(100, 1).after(batch(50, 40, 10), 10)).isEqualTo(10.0 / 60);
  }

  /** After 20 of 100 expected seconds, the rest takes two cores 40 at the later pace. */
  @Test
  void aSlowStartIsForgotten() {
    Outlook outlook = new Outlook(100, 2);
    outlook.after(batch(10, 0, 30), 30);
    assertThat(outlook.after(batch(10, 0, 10), 30)).isEqualTo(30.0 / 70);
  }
}
