package io.swarmgrid.run;

import io.swarmgrid.algorithm.archive.CrowdingArchive;
import io.swarmgrid.api.Algorithm;
import io.swarmgrid.api.Archive;
import io.swarmgrid.api.Problem;
import io.swarmgrid.api.RandomStream;
import io.swarmgrid.api.Run;
import io.swarmgrid.api.Solution;
import io.swarmgrid.api.Variable;
import io.swarmgrid.indicator.Indicators;
import io.swarmgrid.problem.Outputs;
import io.swarmgrid.problem.domain.Domain;
import io.swarmgrid.problem.domain.Genes;
import io.swarmgrid.text.Numbers;
import io.swarmgrid.text.Spelling;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Stands between an algorithm and its problem: counts, checks and signs every evaluation. */
final class RunContext implements Run {
  /** Unwinds an algorithm that evaluates past the end of its run. */
  private static final class RunOver extends RuntimeException {
    private static final long serialVersionUID = 1L;

    RunOver() {
      super("the run is over", null, false, false);
    }
  }

  private final Outputs outputs;
  private final Domain domain;
  private final @Nullable Genes genes;
  private final RandomStream random;
  private final long budget;
  private final Observer observer;
  private final double[] lower;
  private final double[] upper;
  private final double[] signs;
  private final double[] out;
  private long evaluations;

  /** The count at which something must happen before the next evaluation. */
  private long nextPause;

  private boolean over;
  private volatile boolean cancelled;

  RunContext(Problem problem, RandomStream random, long budget, Observer observer) {
    outputs = new Outputs(problem);
    domain = Domain.of(problem);
    genes = domain.isPlain() ? null : new Genes(domain);
    this.random = random;
    this.budget = budget;
    this.observer = observer;
    lower = domain.lower();
    upper = domain.upper();
    signs =
        IntStream.range(0, problem.objectives())
            .mapToDouble(m -> problem.maximized(m) ? -1 : 1)
            .toArray();
    out = new double[signs.length + problem.constraints()];
    nextPause = Math.min(budget, observer.nextLook(0));
  }

  /** Lets an algorithm run to its end. */
  RunResult complete(Algorithm algorithm) {
    long start = System.nanoTime();
    try {
      algorithm.optimize(this);
    } catch (RunOver e) {
      // An algorithm may leave it to the budget to end its loop.
    }
    return observer.finish(evaluations, System.nanoTime() - start);
  }

  /** Makes the next evaluation the end; for another thread to call. */
  void cancel() {
    cancelled = true;
  }

  @Override
  public boolean running() {
    if (evaluations == nextPause && !over) {
      over = evaluations == budget || observer.look(evaluations);
      nextPause = Math.min(budget, observer.nextLook(evaluations));
    }
    return !over && !cancelled;
  }

  @Override
  public void evaluate(Solution solution) {
    if (!running()) {
      throw new RunOver();
    }
    double[] x = solution.x();
    double[] f = solution.f();
    checkBounds(x, f);
    if (genes != null) {
      domain.snap(x);
    }
    outputs.evaluate(x, out);
    evaluations++;
    double zeroIfFinite = 0;
    double violation = 0;
    for (int m = 0; m < f.length; m++) {
      f[m] = signs[m] * out[m] + 0.0;
      zeroIfFinite += 0 * out[m];
    }
    for (int c = f.length; c < out.length; c++) {
      violation += Math.max(out[c], 0);
      zeroIfFinite += 0 * out[c];
    }
    if (zeroIfFinite != 0) {
      throw new RunFailure(
          "evaluation %s gave %s, which is not finite, at x = %s"
              .formatted(evaluations, RunFailure.show(out), RunFailure.show(x)));
    }
    solution.setViolation(violation);
  }

  private void checkBounds(double[] x, double[] f) {
    if (x.length != lower.length || f.length != signs.length) {
      throw new RunFailure(
          "the algorithm evaluated a solution of the wrong size; make it with Run.randomSolution or"
              + " copy one");
    }
    for (int i = 0; i < x.length; i++) {
      if (!(x[i] >= lower[i] && x[i] <= upper[i])) {
        throw new RunFailure(
            "the algorithm set variable %s to %s, outside its bounds %s to %s"
                .formatted(
                    i + 1, Numbers.exact(x[i]), Numbers.exact(lower[i]), Numbers.exact(upper[i])));
      }
    }
  }

  @Override
  public long assured() {
    return running() ? Math.min(budget, observer.nextCheck(evaluations)) - evaluations : 0;
  }

  @Override
  public Solution randomSolution() {
    if (genes == null) {
      return Run.super.randomSolution();
    }
    Solution solution = new Solution(variables(), objectives());
    genes.draw(solution.x(), random);
    return solution;
  }

  @Override
  public List<Variable> declaredVariables() {
    return domain.declared();
  }

  @Override
  public int variables() {
    return lower.length;
  }

  @Override
  public int objectives() {
    return signs.length;
  }

  @Override
  public double lower(int variable) {
    return lower[variable];
  }

  @Override
  public double upper(int variable) {
    return upper[variable];
  }

  @Override
  public RandomStream random() {
    return random;
  }

  @Override
  public long budget() {
    return budget;
  }

  @Override
  public long evaluations() {
    return evaluations;
  }

  @Override
  public void publish(Iterable<Solution> result) {
    observer.watch(result);
  }

  @Override
  public void series(String name, DoubleSupplier value) {
    if (Indicators.CATALOG.find(name).isPresent()) {
      throw new RunFailure(
          "the series " + Spelling.quote(name) + " has the name of an indicator; give it another");
    }
    observer.watch(name, value);
  }

  @Override
  public void warn(String text) {
    observer.warn(text);
  }

  @Override
  public Archive newArchive(int capacity) {
    if (capacity < 1) {
      throw new IllegalArgumentException(
          "an archive's capacity must be positive, but is " + capacity);
    }
    return new CrowdingArchive(capacity, variables(), objectives());
  }
}
