package io.swarmgrid.run.evaluation;

import io.swarmgrid.problem.Outcome;

/**
 * One of a run's evaluations.
 *
 * @param number its place in the run, from 1
 * @param started when it began, in milliseconds since 1970
 */
public record JournalEntry(long number, double[] x, Outcome outcome, long started, double millis) {
  public boolean failed() {
    return outcome.error() != null;
  }
}
