package io.swarmgrid.run;

import io.swarmgrid.api.Solution;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What a run gave. Objectives are in the problem's own signs.
 *
 * @param error why it failed; null if it did not
 * @param millis the time spent optimising, without tracing and stopping checks
 * @param reached whether it met its stopping rule; null if it had none
 * @param ending why else it ended before its budget; null if it did not
 * @param front non-dominated and sorted; infeasible only if no feasible point was found
 * @param series the last values of the algorithm's own series
 * @param warnings what the algorithm said of its own result
 */
public record RunResult(
    @Nullable String error,
    long evaluations,
    double millis,
    @Nullable Boolean reached,
    @Nullable Ending ending,
    List<Solution> front,
    List<Snapshot> trace,
    SortedMap<String, Double> series,
    List<String> warnings) {

  /** The feasible front and the algorithm's series after so many evaluations. */
  public record Snapshot(long evaluations, double[][] front, SortedMap<String, Double> series) {}

  static RunResult failed(String error, long evaluations, double millis) {
    return new RunResult(
        error, evaluations, millis, null, null, List.of(), List.of(), new TreeMap<>(), List.of());
  }

  /** Returns the objectives of the front's feasible points. */
  public double[][] feasibleFront() {
    return feasible(front);
  }

  static double[][] feasible(List<Solution> front) {
    return front.stream()
        .filter(solution -> solution.violation() == 0)
        .map(Solution::f)
        .toArray(double[][]::new);
  }
}
