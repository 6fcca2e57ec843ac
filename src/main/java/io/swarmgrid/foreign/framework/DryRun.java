package io.swarmgrid.foreign.framework;

import io.swarmgrid.algorithm.AbstractRun;
import io.swarmgrid.api.Algorithm;
import io.swarmgrid.api.Problem;
import io.swarmgrid.api.RandomStream;
import io.swarmgrid.api.Solution;
import io.swarmgrid.numeric.Points;
import io.swarmgrid.problem.domain.Domain;
import java.util.Arrays;
import java.util.function.DoubleSupplier;

/** A short run on a cheap stand-in for a problem. It shows an algorithm's mistakes early. */
final class DryRun extends AbstractRun {
  private static final long BUDGET = 25_000;

  /** Ends the dry run. */
  private static final class Finished extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  private final int length;
  private int evaluations;
  private long hash;
  private double constraint;

  private DryRun(Problem shape, long seed, int length) {
    super(
        Domain.of(shape), shape.objectives(), shape.constraints(), new RandomStream(seed), BUDGET);
    this.length = length;
  }

  /**
   * Returns a hash of the first points that an algorithm evaluates, and lets its exceptions pass.
   */
  static long of(Algorithm algorithm, Problem shape, long seed, int length) {
    DryRun dryRun = new DryRun(shape, seed, length);
    try {
      algorithm.optimize(dryRun);
    } catch (Finished e) {
      // It has shown enough.
    }
    return dryRun.hash;
  }

  /** Each objective is the distance from a point of its own, so that all are in conflict. */
  @Override
  public void evaluate(Solution solution) {
    if (!running()) {
      throw new Finished();
    }
    double[] x = solution.x();
    Arrays.fill(solution.f(), 0);
    for (int i = 0; i < x.length; i++) {
      double share = upper(i) > lower(i) ? (x[i] - lower(i)) / (upper(i) - lower(i)) : 0;
      for (int m = 0; m < objectives(); m++) {
        double gap = share - (m + 1.0) * (i + 1) * Math.sqrt(0.5) % 1;
        solution.f()[m] += gap * gap;
      }
    }
    constraint = x[0] - (0.1 * lower(0) + 0.9 * upper(0));
    solution.setViolation(constraints() * Math.max(constraint, 0));
    hash = 31 * hash + Points.hash(x);
    evaluations++;
  }

  @Override
  public boolean running() {
    return evaluations < length;
  }

  @Override
  public double lastConstraint(int index) {
    return constraint;
  }

  @Override
  public long evaluations() {
    return evaluations;
  }

  @Override
  public void publish(Iterable<Solution> result) {}

  @Override
  public void series(String name, DoubleSupplier value) {}
}
