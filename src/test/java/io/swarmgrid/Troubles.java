package io.swarmgrid;

import io.swarmgrid.api.Problem;
import io.swarmgrid.api.Settings;
import java.util.List;

/**
 * A plug-in problem that misbehaves while a system property is true, and is otherwise x against 1 -
 * x.
 */
public final class Troubles implements Problem {
  /** The name of the property. */
  public static final String SWITCH = "troubles.switch";

  private final String trouble;

  public Troubles(Settings settings) {
    trouble =
        settings.choice(
            "trouble", "none", List.of("none", "nan", "throw", "hang"), "what goes wrong");
  }

  @Override
  public int variables() {
    return 2;
  }

  @Override
  public int objectives() {
    return 2;
  }

  @Override
  public double lower(int variable) {
    return 0;
  }

  @Override
  public double upper(int variable) {
    return 1;
  }

  @Override
  public void evaluate(double[] x, double[] out) {
    out[0] = x[0];
    out[1] = 1 - x[0] + x[1];
    switch (Boolean.getBoolean(SWITCH) ? trouble : "none") {
      case "nan" -> out[1] = Double.NaN;
      case "throw" -> throw new IllegalStateException("the licence server is down");
      case "hang" -> java.util.concurrent.locks.LockSupport.park();
      default -> {}
    }
  }
}
