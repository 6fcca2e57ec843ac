package io.swarmgrid.foreign.framework;

import io.swarmgrid.algorithm.archive.CrowdingArchive;
import io.swarmgrid.api.Algorithm;
import io.swarmgrid.api.Archive;
import io.swarmgrid.api.Problem;
import io.swarmgrid.api.RandomStream;
import io.swarmgrid.api.Run;
import io.swarmgrid.api.Solution;
import io.swarmgrid.api.Variable;
import io.swarmgrid.numeric.Points;
import io.swarmgrid.problem.domain.Domain;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;

/**
 * A short run on a trifle of a problem's shape. It shows an algorithm's mistakes before any work.
 */
final class DryRun implements Run {
  private static final long BUDGET = 25_000;

  /** Ends the dry run. */
  private static final class Finished extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  private final Domain domain;
  private final int objectives;
  private final int constraints;
  private final RandomStream random;
  private final int length;
  private int evaluations;
  private long path;
  private double constraint;

  private DryRun(Problem shape, long seed, int length) {
    domain = Domain.of(shape);
    objectives = shape.objectives();
    constraints = shape.constraints();
    random = new RandomStream(seed);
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
    return dryRun.path;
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
      for (int m = 0; m < objectives; m++) {
        double gap = share - (m + 1.0) * (i + 1) * Math.sqrt(0.5) % 1;
        solution.f()[m] += gap * gap;
      }
    }
    constraint = x[0] - (0.1 * lower(0) + 0.9 * upper(0));
    solution.setViolation(constraints * Math.max(constraint, 0));
    path = 31 * path + Points.hash(x);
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
  public int variables() {
    return domain.size();
  }

  @Override
  public int objectives() {
    return objectives;
  }

  @Override
  public int constraints() {
    return constraints;
  }

  @Override
  public List<Variable> declaredVariables() {
    return domain.declared();
  }

  @Override
  public double lower(int variable) {
    return domain.lower()[variable];
  }

  @Override
  public double upper(int variable) {
    return domain.upper()[variable];
  }

  @Override
  public RandomStream random() {
    return random;
  }

  @Override
  public long budget() {
    return BUDGET;
  }

  @Override
  public long evaluations() {
    return evaluations;
  }

  @Override
  public void publish(Iterable<Solution> result) {}

  @Override
  public void series(String name, DoubleSupplier value) {}

  @Override
  public Archive newArchive(int capacity) {
    return new CrowdingArchive(capacity, variables(), objectives);
  }
}
