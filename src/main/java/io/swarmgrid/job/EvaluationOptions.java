package io.swarmgrid.job;

import java.io.Serializable;

/**
 * How a problem is evaluated. The failures, workers and journal are no part of a run's identity.
 *
 * @param failureShare the share of the budget that may fail and count as infeasible; 0 if a failed
 *     evaluation fails its run
 * @param start the known designs, all legal and different
 * @param repeats how often each design is evaluated for its mean
 * @param remembers whether a design that is asked for again is answered at no cost
 */
public record EvaluationOptions(
    double failureShare,
    int workers,
    Journaling journaling,
    double[][] start,
    EvaluatedDesigns evaluated,
    int repeats,
    boolean remembers)
    implements Serializable {

  /** The defaults for a built-in problem. */
  public static final EvaluationOptions PLAIN =
      new EvaluationOptions(
          0, 1, Journaling.NEVER, new double[0][], EvaluatedDesigns.NONE, 1, false);

  /** When evaluations are stored as they come. */
  public enum Journaling {
    NEVER,
    IF_EXPENSIVE,
    ALWAYS
  }

  /** Returns these, with every evaluation stored. */
  public EvaluationOptions journalled() {
    return new EvaluationOptions(
        failureShare, workers, Journaling.ALWAYS, start, evaluated, repeats, remembers);
  }

  /** Returns whether the problem is just called, in the run's own thread. */
  public boolean isDirect() {
    return failureShare == 0 && workers == 1 && journaling == Journaling.NEVER;
  }
}
