package io.swarmgrid.run.evaluation;

import io.swarmgrid.identity.Digest;
import io.swarmgrid.job.EvaluatedDesign;
import io.swarmgrid.problem.Outcome;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * One of a run's evaluations.
 *
 * @param number its place in the run, from 1
 * @param attempt which of the run's executions made it, from 1; known only once it is stored. It is
 *     {@link #INHERITED} if an earlier run did.
 * @param started when it began, in milliseconds since 1970
 */
public record JournalEntry(
    long number, double[] x, Outcome outcome, long started, double millis, int attempt) {
  public static final int INHERITED = 0;

  public JournalEntry(long number, double[] x, Outcome outcome, long started, double millis) {
    this(number, x, outcome, started, millis, 1);
  }

  /**
   * Returns the seconds from the first evaluation's start to the last one's end, over all
   * executions.
   */
  public static double elapsed(Collection<JournalEntry> entries) {
    Map<Integer, DoubleSummaryStatistics> spans = new HashMap<>();
    for (JournalEntry entry : entries) {
      DoubleSummaryStatistics span =
          spans.computeIfAbsent(entry.attempt, key -> new DoubleSummaryStatistics());
      span.accept((double) entry.started);
      span.accept(entry.started + entry.millis + 1); // Its start was rounded down.
    }
    return spans.values().stream().mapToDouble(span -> span.getMax() - span.getMin()).sum() / 1000;
  }

  public boolean failed() {
    return outcome.error() != null;
  }

  public boolean isInherited() {
    return attempt == INHERITED;
  }

  /** Returns what stands for some entries in the identity of a run that inherits them. */
  public static String digest(List<JournalEntry> entries) {
    return Digest.of(
        entries.stream()
            .flatMap(
                each ->
                    Stream.of(
                        new double[] {(double) each.number, each.failed() ? 1 : 0},
                        new EvaluatedDesign(each.x, each.outcome).numbers()))
            .toArray(double[][]::new));
  }
}
