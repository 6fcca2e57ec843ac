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
 * point, and its answer holds only what was evaluated, with the values that the problem gave.
 */
public final class OptimiserAdapter {
  /** Evaluations times three more than the objectives: what the history may hold. */
  private static final long MOST_NUMBERS = 25_000_000;

  private static final int ARCHIVE_SIZE = 100;

  /** A claimed objective may have been through single precision, or printed with seven digits. */
  private static final double ROUNDING = 1e-6;

  /** Stands for a value that is unknown or infinite, and leaves room for sums and squares. */
  private static final double HUGE = 1e30;

  /** Past this share of the budget, evaluations that an optimiser leaves unspent get a warning. */
  private static final double SLACK = 0.05;

  /**
   * A point as its optimiser is told of it.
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
  private Supplier<List<Solution>> answer = List::of;
  private boolean archiving = true;

  /** Until the optimiser has an answer of its own, an archive of its points is published. */
  public OptimiserAdapter(Run run) {
    this.run = run;
    history = new EvaluationHistory(run.objectives(), run.budget());
    archive = run.newArchive(ARCHIVE_SIZE);
    best = new double[run.objectives()];
    worst = new double[run.objectives()];
    Arrays.fill(best, Double.POSITIVE_INFINITY);
    Arrays.fill(worst, Double.NEGATIVE_INFINITY);
    spentBefore = run.evaluations();
    run.startingDesigns().forEach(this::enter);
    run.publish(
        () -> {
          List<Solution> own = answer.get();
          return own.isEmpty() ? archive.iterator() : own.iterator();
        });
  }

  /** Returns the largest budget of a run in so many objectives. */
  public static long mostEvaluations(int objectives) {
    return MOST_NUMBERS / (objectives + 3);
  }

  /** Names where the optimiser's answer comes from, whenever it is looked at. */
  public void answerBy(Supplier<List<Solution>> source) {
    answer = source;
  }

  /**
   * Hears that the optimiser has an answer of its own, so that the archive is no longer worth its
   * time.
   */
  public void stopArchiving() {
    archiving = false;
  }

  /** Returns how many evaluations the budget still has. */
  public long left() {
    return run.budget() - run.evaluations();
  }

  /** Returns whether the optimiser has had nothing evaluated. */
  public boolean isUntouched() {
    return run.evaluations() == spentBefore;
  }

  /** Evaluates the first of some points, as many as the run allows, and answers each. */
  public List<Reply> evaluate(List<Solution> batch) {
    for (Solution solution : batch) {
      unifyZeros(solution.x());
    }
    List<Reply> replies = new ArrayList<>(batch.size());
    run.evaluateAll(
        batch,
        index -> {
          Solution solution = batch.get(index);
          enter(solution);
          replies.add(new Reply(solution.x(), solution.f(), constraints(solution)));
        });
    for (int i = 0; i < replies.size(); i++) {
      if (batch.get(i).failed()) {
        Arrays.setAll(replies.get(i).f, this::worseThanAll);
      }
    }
    return replies;
  }

  /** Returns a solution at a copy of a point. */
  public Solution solutionAt(double[] x) {
    Solution solution = new Solution(x.length, best.length);
    System.arraycopy(x, 0, solution.x(), 0, x.length);
    return solution;
  }

  private static void unifyZeros(double[] x) {
    for (int i = 0; i < x.length; i++) {
      x[i] += 0.0;
    }
  }

  private void enter(Solution evaluated) {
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
  private double worseThanAll(int m) {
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
  public Optional<Solution> recall(double[] x, double @Nullable [] claimed) {
    Solution solution = solutionAt(x);
    unifyZeros(solution.x());
    return claimed == null
        ? Optional.of(solution).filter(own -> history.recall(own, any -> true))
        : Optional.of(solution)
            .filter(
                own ->
                    history.recall(own, found -> agrees(found, claimed, 0))
                        || history.recall(own, found -> agrees(found, claimed, ROUNDING)));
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

  /** Hears that the optimiser has ended by itself. */
  public void close() {
    if (left() > SLACK * run.budget() && run.running()) {
      run.warn(
          "the optimiser ended before its budget did, so it is compared with fewer evaluations than others. Check its own stopping rule.\nOne run spent %s of %s."
              .formatted(run.evaluations(), run.budget()));
    }
  }
}
