package io.swarmgrid.run;

import io.swarmgrid.indicator.Indicator;
import io.swarmgrid.indicator.IndicatorContext;
import io.swarmgrid.indicator.Indicators;
import io.swarmgrid.indicator.Score;
import io.swarmgrid.job.Experiment;
import io.swarmgrid.job.Grid;
import io.swarmgrid.job.ReferenceFront;
import io.swarmgrid.job.References;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Computes the scores that a run's cells ask for. */
public final class Scorer implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int MAX_CACHED = 64;

  private final Grid grid;
  private final References references;
  private transient @Nullable Map<String, IndicatorContext> contexts;

  /**
   * Names one score of a run.
   *
   * @param evaluations the point of the trace; null for the final front
   */
  public record Key(String scoring, String indicator, @Nullable Long evaluations) {
    /** Returns the key as one text, which is cheap to send. */
    public String text() {
      return scoring + "\t" + indicator + "\t" + evaluations;
    }
  }

  /**
   * What scoring needs of a run. It is no record, since the Kryo in Spark 3.5 cannot serialise
   * those.
   */
  public static final class Fronts implements Serializable {
    private static final long serialVersionUID = 1L;

    private final @Nullable Long evaluationsToTarget;
    private final long[] counts;
    private final double[][][] fronts;

    /**
     * Takes the parts of a run's row.
     *
     * @param evaluationsToTarget null unless the run reached a stopping rule
     * @param counts the evaluation counts of the trace
     * @param fronts the trace's fronts and then the final one, in the problem's own signs
     */
    public Fronts(@Nullable Long evaluationsToTarget, long[] counts, double[][][] fronts) {
      this.evaluationsToTarget = evaluationsToTarget;
      this.counts = counts;
      this.fronts = fronts;
    }

    /** Takes the fronts of a run that has just succeeded. */
    public static Fronts of(RunResult run) {
      return new Fronts(
          Objects.equals(run.reached(), true) ? run.evaluations() : null,
          run.trace().stream().mapToLong(RunResult.Snapshot::evaluations).toArray(),
          Stream.concat(
                  run.trace().stream().map(RunResult.Snapshot::front),
                  Stream.<double[][]>of(run.feasibleFront()))
              .toArray(double[][][]::new));
    }

    /** Returns the final front. */
    public double[][] last() {
      return fronts[counts.length];
    }
  }

  public Scorer(Grid grid, References references) {
    this.grid = grid;
    this.references = references;
  }

  /**
   * Returns the scores that some cells of one run need and that are not stored, each with a cell.
   */
  public Map<Key, Grid.Cell> missing(long[] cells, Collection<String> stored) {
    Map<Key, Grid.Cell> needed = new LinkedHashMap<>();
    for (long number : cells) {
      Grid.Cell cell = grid.cell(number);
      Experiment experiment = cell.experiment();
      String scoring = experiment.scoringKey(cell.problem(), references.of(cell.problem()));
      experiment
          .scoring()
          .indicators()
          .forEach(indicator -> needed.put(new Key(scoring, indicator, null), cell));
      for (long count : cell.traceAt()) {
        cell.traceIndicators()
            .forEach(indicator -> needed.put(new Key(scoring, indicator, count), cell));
      }
    }
    Set<String> known = new HashSet<>(stored);
    needed.keySet().removeIf(key -> known.contains(key.text()));
    return needed;
  }

  /** Computes one score; empty if the run lacks that point of the trace. */
  public Optional<Score> score(Key key, Grid.Cell cell, Fronts run) {
    Indicator indicator = Indicators.CATALOG.get(key.indicator());
    if (indicator.isEffort()) {
      Long spent = run.evaluationsToTarget;
      return Optional.of(spent == null ? Score.MISSING : Score.of(spent.doubleValue()));
    }
    Long count = key.evaluations();
    int index = count == null ? run.counts.length : Arrays.binarySearch(run.counts, count);
    if (index < 0) {
      return Optional.empty();
    }
    ReferenceFront reference = references.of(cell.problem());
    if (reference.points().length == 0) {
      return Optional.of(Score.MISSING); // No run found a feasible point, so there is no scale.
    }
    IndicatorContext context = indicatorContext(key.scoring(), cell, reference);
    return Optional.of(indicator.measure(cell.problem().senses().flip(run.fronts[index]), context));
  }

  private synchronized IndicatorContext indicatorContext(
      String key, Grid.Cell cell, ReferenceFront reference) {
    if (contexts == null || contexts.size() > MAX_CACHED) {
      contexts = new HashMap<>();
    }
    return contexts.computeIfAbsent(
        key, unused -> cell.experiment().indicatorContext(cell.problem(), reference));
  }
}
