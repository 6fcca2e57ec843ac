package io.swarmgrid;

import io.swarmgrid.api.Constraint;
import io.swarmgrid.api.Problem;
import io.swarmgrid.api.Settings;
import io.swarmgrid.api.Variable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;

/**
 * A plug-in problem with a variable of each type. It throws an error, which no setting forgives, at
 * any value that is not legal.
 */
public final class Gadget implements Problem {
  /** How many evaluations all instances have made. */
  public static final AtomicLong CALLS = new AtomicLong();

  /** The evaluations under way, and the most that ever were. */
  public static final AtomicInteger BUSY = new AtomicInteger();

  public static final AtomicInteger MAX_BUSY = new AtomicInteger();

  private final String trouble;
  private final int millis;
  private final Thread owner = Thread.currentThread();

  public Gadget(Settings settings) {
    trouble =
        settings.choice(
            "trouble",
            "none",
            List.of("none", "nan", "throw", "unbuilt"),
            "what goes wrong where width is above 3.3");
    millis = settings.integer("millis", 0, 0, 1000, "how long an evaluation takes");
  }

  @Override
  public List<Variable> declaredVariables() {
    List<Variable> variables =
        new ArrayList<>(
            List.of(
                Variable.real("width", 2.6, 3.6),
                Variable.real("rate", 1e-5, 0.1).onLogScale(),
                Variable.integer("teeth", -3, 28),
                Variable.numbers("gauge", 1.2, 0.5, 0.8),
                Variable.words("alloy", "steel", "bronze", "=tin")));
    variables.addAll(Variable.binary("rib").times(3));
    variables.add(Variable.permutation("route", 4));
    return variables;
  }

  @Override
  public List<Constraint> declaredConstraints() {
    return List.of(Constraint.atMostZero("stress"), Constraint.equalTo("balance", 12, 9));
  }

  @Override
  public int objectives() {
    return 2;
  }

  @Override
  public boolean maximized(int objective) {
    return objective == 1;
  }

  /**
   * Returns how far a point is from the front, on which it is 0 with rate 0.001, teeth 20, gauge
   * 0.8, bronze, all ribs and route 3 2 1 0.
   */
  public static double distance(double[] x) {
    double distance =
        Math.abs(Math.log10(x[1]) + 3)
            + Math.abs(x[2] - 20) / 4
            + Math.abs(x[3] - 0.8)
            + (x[4] == 1 ? 0 : 1)
            + 3
            - x[5]
            - x[6]
            - x[7];
    for (int i = 0; i < 4; i++) {
      distance += Math.abs(x[8 + i] - (3 - i)) / 4;
    }
    return distance;
  }

  public static double[] objectivesOf(double[] x) {
    return new double[] {x[0] + distance(x), x[0] - distance(x)};
  }

  @Override
  public void evaluate(double[] x, double[] out) {
    boolean legal =
        x[0] >= 2.6
            && x[0] <= 3.6
            && x[1] >= 1e-5
            && x[1] <= 0.1
            && x[2] == (int) x[2]
            && x[2] >= -3
            && x[2] <= 28
            && Set.of(0.5, 0.8, 1.2).contains(x[3])
            && Set.of(0.0, 1.0, 2.0).contains(x[4])
            && Arrays.stream(x, 5, 8).allMatch(bit -> bit == 0 || bit == 1)
            && Arrays.equals(Arrays.stream(x, 8, 12).sorted().toArray(), new double[] {0, 1, 2, 3});
    if (!legal || !Thread.currentThread().equals(owner)) {
      throw new AssertionError("not legal, or in another thread: " + Arrays.toString(x));
    }
    CALLS.incrementAndGet();
    MAX_BUSY.accumulateAndGet(BUSY.incrementAndGet(), Math::max);
    java.util.concurrent.locks.LockSupport.parkNanos(millis * 1_000_000L);
    BUSY.decrementAndGet();
    switch (x[0] > 3.3 ? trouble : "none") {
      case "nan" -> {}
      case "throw" -> throw new IllegalStateException("the mesh folded");
      case "unbuilt" -> out[2] = x[0] - 3.3;
      default -> {
        System.arraycopy(objectivesOf(x), 0, out, 0, 2);
        out[2] = -1;
        out[3] = x[2];
      }
    }
  }
}
