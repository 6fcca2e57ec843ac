package io.swarmgrid.run;

import io.swarmgrid.api.Solution;
import io.swarmgrid.numeric.Points;
import io.swarmgrid.problem.domain.Domain;
import io.swarmgrid.text.Numbers;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Turns evaluations that failed, or lack a value, into infeasible points that any algorithm can
 * compare. They get the worst objectives seen so far, which disturb no algorithm's scale.
 */
final class FailurePolicy {
  /** The violation of a failed point. Next worst is a constraint broken by an unknown amount. */
  private static final double FAILED = Double.MAX_VALUE;

  private static final double UNMEASURED = Double.MAX_VALUE / 2;

  /** An evaluator that has failed this often, and never answered, is taken to be broken. */
  private static final int MAX_INITIAL_FAILURES = 100;

  private static final int MAX_EXAMPLE_LENGTH = 600;

  private final Domain domain;
  private final double share;
  private final long allowed;

  /** The evaluations that earlier runs made, which say nothing of the evaluator now. */
  private final long inherited;

  private final double[] worst;
  private final boolean inJob;

  /** The points whose objectives are imputed, while one of them could still be the result. */
  private final Set<Long> withImputed = new HashSet<>();

  private long failures;
  private String first = "";
  private String last = "";

  /** {@code inJob} says whether messages may name a job's keys. */
  FailurePolicy(
      Domain domain, int objectives, double share, long budget, long inherited, boolean inJob) {
    this.inherited = inherited;
    this.domain = domain;
    this.share = share;
    this.inJob = inJob;
    allowed = (long) (share * budget + 1e-6);
    worst = new double[objectives];
    Arrays.fill(worst, Double.NEGATIVE_INFINITY);
  }

  boolean toleratesFailures() {
    return share > 0;
  }

  /** Hears of finite objectives, minimised. */
  void updateWorst(double[] f) {
    for (int m = 0; m < f.length; m++) {
      worst[m] = Math.max(worst[m], f[m]);
    }
  }

  /** Returns how many more may fail, after so many evaluations, without ending the run. */
  long tolerated(long evaluations) {
    boolean neverAnswered = failures == evaluations - inherited && share < 1;
    return (neverAnswered ? Math.min(allowed, MAX_INITIAL_FAILURES - 1) : allowed) - failures;
  }

  /** Counts an evaluation as failed, or throws if that ends the run. */
  void fail(Solution solution, long number, String error) {
    last = "evaluation %s failed at x = %s: %s".formatted(number, domain.show(solution.x()), error);
    first = first.isEmpty() ? last : first;
    boolean ends = tolerated(number - 1) < 1;
    failures++;
    if (share == 0) {
      throw new RunFailure(
          last
              + (inJob
                  ? "\nTo count such points as infeasible and go on, set 'on-failure: infeasible'."
                  : ""));
    } else if (ends) {
      throw new RunFailure(
          failures > allowed
              ? "%s failed, past the limit of %s%% of the budget; 'max-failures' sets that share. The last: %s"
                  .formatted(
                      Numbers.count(failures, "evaluation"), Numbers.rounded(100 * share, 6), last)
              : "the first %s all failed; 'max-failures: 1' would go on all the same. The last: %s"
                  .formatted(Numbers.count(failures, "evaluation"), last));
    }
    Arrays.setAll(solution.f(), this::imputed);
    solution.setViolation(FAILED);
  }

  private double imputed(int objective) {
    return Double.isFinite(worst[objective]) ? worst[objective] : 0;
  }

  /**
   * Completes a point that breaks a constraint, and lacks some other value.
   *
   * @param mayBeResult whether no feasible point has been found yet
   */
  void impute(Solution solution, double violation, boolean mayBeResult) {
    double[] f = solution.f();
    for (int m = 0; m < f.length; m++) {
      if (!Double.isFinite(f[m])) {
        f[m] = imputed(m);
        if (mayBeResult) {
          withImputed.add(Points.hash(solution.x()));
        }
      }
    }
    solution.setViolation(violation < UNMEASURED ? violation : UNMEASURED);
  }

  /**
   * Takes the imputed values out of a result, so that none is stored as if it had been measured.
   */
  void eraseImputed(List<Solution> front) {
    for (Solution solution : front) {
      if (solution.failed()
          || (solution.violation() > 0 && withImputed.contains(Points.hash(solution.x())))) {
        Arrays.fill(solution.f(), Double.NaN);
      }
    }
  }

  /** Tells of the failures when a run ends, or throws if it had nothing else. */
  void report(long evaluations, TraceObserver observer) {
    if (failures == 0) {
      return;
    } else if (failures == evaluations - inherited) {
      throw new RunFailure("every evaluation failed. The last: " + last);
    }
    observer.warn(
        "some evaluations failed, and counted as infeasible points; the view 'evaluations' has their errors. Once the cause is mended, a new 'version' of an external problem, or @Version of a plug-in, repeats these runs.\nOne run had %s of %s, and its first: %s"
            .formatted(
                failures,
                evaluations,
                first.substring(0, Math.min(first.length(), MAX_EXAMPLE_LENGTH))));
  }

  long failures() {
    return failures;
  }
}
