package io.swarmgrid.foreign;

import io.swarmgrid.api.Archive;
import io.swarmgrid.api.Run;
import io.swarmgrid.api.Solution;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Spends a run's budget for an optimiser that has its own loop. It gets finite values for every
 * point, and its result holds only what was evaluated, with the values that the problem gave.
 */
public final class OptimiserAdapter {
  /** How many numbers the history may hold. An evaluation takes three beside its objectives. */
  private static final long MAX_NUMBERS = 25_000_000;

  private static final int ARCHIVE_SIZE = 100;

  /** A claimed objective may have been through single precision, or printed with seven digits. */
  private static final double ROUNDING = 1e-6;

  /** Stands for a value that is unknown or infinite, and leaves room for sums and squares. */
  private static final double HUGE = 1e30;

  /** Past this share of the budget, evaluations that an optimiser leaves unspent get a warning. */
  private static final double SLACK = 0.05;

  /**
   * An evaluated point, as it is reported to the optimiser.
   *
   * @param f minimised
   * @param g each holds when it is at most zero
   */
  public record Reply(double[] x, double[] f, double[] g) {}

  private final Run run;
  private final EvaluationHistory history;
  private final Archive archive;
  private final double[] best;
  private final double[] worst;
  private final long spentBefore;
  private Supplier<List<Solution>> result = List::of;
  private boolean archiving = true;

  /** Until the optimiser has a result of its own, an archive of its points is published. */
  public OptimiserAdapter(Run run) {
    this.run = run;
    history = new EvaluationHistory(run.objectives(), run.budget());
    archive = run.newArchive(ARCHIVE_SIZE);
    best = new double[run.objectives()];
    worst = new double[run.objectives()];
    Arrays.fill(best, Double.POSITIVE_INFINITY);
    Arrays.fill(worst, Double.NEGATIVE_INFINITY);
    spentBefore = run.evaluations();
    run.startingDesigns().forEach(this::remember);
    run.publish(
        () -> {
          List<Solution> own = result.get();
          return own.isEmpty() ? archive.iterator() : own.iterator();
        });
  }

  /** Returns the largest budget of a run in so many objectives. */
  public static long maxEvaluations(int objectives) {
    return MAX_NUMBERS / (objectives + 3);
  }

  /** Names the source of the optimiser's own result, which is read whenever it is needed. */
  public void publish(Supplier<List<Solution>> source) {
    result = source;
  }

  /** Saves the time of the archive, once the optimiser has a result of its own. */
  public void stopArchiving() {
    archiving = false;
  }

  /** Returns how many evaluations the budget still has. */
  public long remaining() {
    return run.budget() - run.evaluations();
  }

  /** Returns whether the optimiser has had any point evaluated. */
  public boolean hasEvaluated() {
    return run.evaluations() > spentBefore;
  }

  /** Evaluates the first of some points, as many as the run allows, and answers each. */
  public List<Reply> evaluate(List<Solution> batch) {
    for (Solution solution : batch) {
      clearNegativeZeros(solution.x());
    }
    List<Reply> replies = new ArrayList<>(batch.size());
    run.evaluateAll(
        batch,
        index -> {
          Solution solution = batch.get(index);
          remember(solution);
          replies.add(new Reply(solution.x(), solution.f(), constraints(solution)));
        });
    for (int i = 0; i < replies.size(); i++) {
      if (batch.get(i).failed()) {
        Arrays.setAll(replies.get(i).f, this::penalty);
      }
    }
    return replies;
  }

  /** Lets an evaluated solution be found by the point that was asked for, too. */
  public void alias(double[] asked, Solution evaluated) {
    Solution solution = evaluated.copy();
    Arrays.setAll(solution.x(), i -> asked[i] + 0.0);
    history.add(solution);
  }

  /** Returns a solution at a copy of a point. */
  public Solution solutionAt(double[] x) {
    Solution solution = new Solution(x.length, best.length);
    System.arraycopy(x, 0, solution.x(), 0, x.length);
    return solution;
  }

  private static void clearNegativeZeros(double[] x) {
    for (int i = 0; i < x.length; i++) {
      x[i] += 0.0;
    }
  }

  private void remember(Solution evaluated) {
    history.add(evaluated);
    if (archiving) {
      archive.add(evaluated);
    }
    for (int m = 0; m < best.length && !evaluated.failed(); m++) {
      best[m] = Math.min(best[m], evaluated.f()[m]);
      worst[m] = Math.max(worst[m], evaluated.f()[m]);
    }
  }

  /**
   * Without constraints, only its objectives can tell an optimiser to avoid a point that failed.
   */
  private double penalty(int m) {
    return best[m] > worst[m]
        ? HUGE
        : Math.min(Math.nextUp(worst[m] + (worst[m] - best[m])), Double.MAX_VALUE);
  }

  private double[] constraints(Solution evaluated) {
    double[] g = new double[run.constraints()];
    for (int c = 0; c < g.length; c++) {
      double value = run.lastConstraint(c);
      g[c] =
          evaluated.failed()
              ? 10 * HUGE
              : Double.isFinite(value) ? value : value < 0 ? -HUGE : HUGE;
    }
    return g;
  }

  /**
   * Returns a legal point with the values that it was given.
   *
   * @param claimed the objectives that it must have had; null for any
   */
  public Optional<Solution> lookUp(double[] x, double @Nullable [] claimed) {
    Solution solution = solutionAt(x);
    clearNegativeZeros(solution.x());
    boolean found =
        claimed == null
            ? history.lookUp(solution, any -> true)
            : history.lookUp(solution, stored -> agrees(stored, claimed, 0))
                || history.lookUp(solution, stored -> agrees(stored, claimed, ROUNDING));
    return found ? Optional.of(solution) : Optional.empty();
  }

  private static boolean agrees(Solution evaluated, double[] claimed, double tolerance) {
    double[] f = evaluated.f();
    for (int m = 0; m < f.length; m++) {
      // Single precision holds nothing between zero and its least number.
      if (!(Math.abs(claimed[m] - f[m]) <= tolerance * (Math.abs(f[m]) + Float.MIN_NORMAL))) {
        return evaluated.failed();
      }
    }
    return true;
  }

  /** Warns if an optimiser that has ended by itself has left much of its budget. */
  public void warnIfUnspent() {
    if (remaining() > SLACK * run.budget() && run.running()) {
      run.warn(
          "the optimiser ended before its budget did, so it is compared with fewer evaluations than others. Check its own stopping rule.\nOne run spent %s of %s."
              .formatted(run.evaluations(), run.budget()));
    }
  }
}
