package io.swarmgrid.run;

import io.swarmgrid.api.Solution;
import io.swarmgrid.job.StopWhen;
import io.swarmgrid.problem.domain.Restrictions;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;

/** Ends a run that has stalled, has used its time, or has no new design to evaluate. */
final class EarlyStop {
  /** An algorithm that asks for so many known designs in a row is taken to have no others. */
  private static final int MAX_KNOWN_IN_A_ROW = 10_000;

  private final @Nullable Stall stall;
  private final LongPredicate hasTimeFor;
  private final Restrictions restrictions;

  /** How many designs there are; NaN until that matters. */
  private double designs = Double.NaN;

  private int knownInARow;

  /** Takes what tells whether there is time for the evaluation with a number. */
  EarlyStop(StopWhen rule, long before, LongPredicate hasTimeFor, Restrictions restrictions) {
    stall = rule.stalled() > 0 ? new Stall(rule, before) : null;
    this.hasTimeFor = hasTimeFor;
    this.restrictions = restrictions;
  }

  /** Returns the count up to which the run cannot stall. */
  long assured() {
    return stall == null ? Long.MAX_VALUE : stall.deadline();
  }

  /** Hears of a design that has been paid for, by this run or before it. */
  void paid(long number, Solution solution) {
    knownInARow = 0;
    if (stall != null) {
      stall.add(number, solution);
    }
  }

  /** Hears of one that was answered at no cost. */
  void known() {
    knownInARow++;
  }

  /**
   * Returns why the run ends after so many evaluations; null if it goes on.
   *
   * @param known how many designs it knows for good
   * @param nextIsMade whether a worker has made the next evaluation already
   */
  @Nullable Ending check(long evaluations, int known, boolean nextIsMade) {
    designs = known > 0 && Double.isNaN(designs) ? restrictions.count() : designs;
    if (known >= designs) {
      return Ending.EXHAUSTED;
    } else if (knownInARow >= MAX_KNOWN_IN_A_ROW + known) {
      return Ending.REPEATING;
    } else if (stall != null && stall.isReached(evaluations)) {
      return Ending.STALLED;
    }
    return nextIsMade || hasTimeFor.test(evaluations + 1) ? null : Ending.TIME;
  }
}
