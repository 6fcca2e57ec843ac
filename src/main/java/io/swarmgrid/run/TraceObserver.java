package io.swarmgrid.run;

import io.swarmgrid.api.Solution;
import io.swarmgrid.job.Senses;
import io.swarmgrid.numeric.Points;
import io.swarmgrid.text.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoubleSupplier;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Reads a run's published result for its trace and stopping rule, without touching the search. */
final class TraceObserver {
  private static final int MAX_WARNINGS = 10;
  private static final int MAX_WARNING_LENGTH = 1000;

  private final Senses senses;
  private final List<Long> checkpoints;
  private final @Nullable Predicate<double[][]> target;
  private final long checkEvery;
  private final List<RunResult.Snapshot> trace = new ArrayList<>();
  private final Map<String, DoubleSupplier> series = new HashMap<>();

  /** By their first lines. A second line is an example, and may vary. */
  private final Map<String, String> warnings = new LinkedHashMap<>();

  private final List<Solution> included = new ArrayList<>();
  private @Nullable Iterable<Solution> published;
  private boolean reached;

  /** The count up to which the known designs are a result, without the algorithm's. */
  private long unsearched;

  private long nanosObserving;

  /** Makes an observer that tests minimised fronts against a target, if there is one. */
  TraceObserver(
      Senses senses,
      List<Long> checkpoints,
      @Nullable Predicate<double[][]> target,
      long checkEvery) {
    this.senses = senses;
    this.checkpoints = checkpoints;
    this.target = target;
    this.checkEvery = checkEvery;
  }

  void watch(Iterable<Solution> result) {
    published = result;
  }

  void watch(String name, DoubleSupplier value) {
    series.put(name, value);
  }

  /** Makes a solution part of the result, whatever the algorithm publishes. */
  void include(Solution solution) {
    included.add(solution);
  }

  void expectResultAfter(long evaluations) {
    unsearched = evaluations;
  }

  /** Records the checkpoints up to a count that earlier runs had reached, from what is included. */
  void catchUp(long evaluations) {
    if (trace.size() < checkpoints.size() && checkpoints.get(trace.size()) <= evaluations) {
      record(RunResult.feasible(front()), evaluations);
    }
  }

  /** Drops the included solutions that others beat, while nothing is published. */
  void prune() {
    List<Solution> front = front();
    included.clear();
    included.addAll(front);
  }

  /** Returns whether the warning is new. */
  synchronized boolean warn(String text) {
    String kept = text.substring(0, Math.min(text.length(), MAX_WARNING_LENGTH));
    return warnings.size() < MAX_WARNINGS
        && warnings.putIfAbsent(kept.lines().findFirst().orElse(""), kept) == null;
  }

  private synchronized List<String> warnings() {
    return List.copyOf(warnings.values());
  }

  /** Returns the first count after the given one at which the stopping rule can end the run. */
  long nextCheck(long evaluations) {
    return target == null ? Long.MAX_VALUE : (evaluations / checkEvery + 1) * checkEvery;
  }

  /** Returns the first count after the given one at which to {@link #observe}. */
  long nextObservation(long evaluations) {
    long check = nextCheck(evaluations);
    return trace.size() < checkpoints.size()
        ? Math.min(check, checkpoints.get(trace.size()))
        : check;
  }

  /** Records and checks what is due at a count, and returns whether the target is reached. */
  boolean observe(long evaluations) {
    long start = System.nanoTime();
    double[][] front = RunResult.feasible(front());
    record(front, evaluations);
    reached = target != null && evaluations % checkEvery == 0 && target.test(front);
    nanosObserving += System.nanoTime() - start;
    return reached;
  }

  /** Returns the run's result. Checkpoints after an early end hold the last front. */
  RunResult finish(long evaluations, @Nullable Ending ending, long nanos) {
    if (published == null
        && (evaluations > unsearched || (evaluations == 0 && included.isEmpty()))) {
      throw new RunFailure("the algorithm gave no result; it must call Run.publish");
    }
    List<Solution> front = front();
    double[][] feasible = RunResult.feasible(front);
    record(feasible, Long.MAX_VALUE);
    Boolean metTarget = target == null ? null : Boolean.valueOf(reached || target.test(feasible));
    List<Solution> signed = new ArrayList<>();
    for (Solution solution : front) {
      Solution copy = solution.copy();
      System.arraycopy(senses.flip(solution.f()), 0, copy.f(), 0, copy.f().length);
      signed.add(copy);
    }
    return new RunResult(
        null,
        evaluations,
        (nanos - nanosObserving) / 1e6,
        metTarget,
        ending,
        signed,
        trace,
        readSeries(),
        warnings());
  }

  private void record(double[][] front, long upTo) {
    while (trace.size() < checkpoints.size() && checkpoints.get(trace.size()) <= upTo) {
      trace.add(
          new RunResult.Snapshot(checkpoints.get(trace.size()), senses.flip(front), readSeries()));
    }
  }

  private SortedMap<String, Double> readSeries() {
    SortedMap<String, Double> values = new TreeMap<>();
    series.forEach((name, value) -> values.put(name, value.getAsDouble()));
    values.values().removeIf(value -> !Double.isFinite(value));
    return values;
  }

  private List<Solution> front() {
    List<Solution> all = new ArrayList<>();
    if (published != null) {
      published.forEach(all::add);
    }
    all.addAll(included);
    List<Solution> solutions = new ArrayList<>();
    double least = Double.POSITIVE_INFINITY;
    for (Solution solution : all) {
      if (solution.f().length != senses.maximized().length
          || !Arrays.stream(solution.f()).allMatch(Double::isFinite)) {
        throw new RunFailure(
            "the algorithm published "
                + Numbers.vector(solution.f())
                + ", which no evaluation gave");
      } else if (solution.violation() < least) {
        least = solution.violation();
        solutions.clear();
      }
      if (solution.violation() == least) {
        solutions.add(solution);
      }
    }
    return Points.nondominated(solutions, Solution::f);
  }
}
