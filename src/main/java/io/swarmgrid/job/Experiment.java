package io.swarmgrid.job;

import io.swarmgrid.catalog.Correction;
import io.swarmgrid.indicator.IndicatorContext;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Every algorithm on every problem with every seed, under one budget and scoring.
 *
 * @param baseline the label that the others are tested against
 * @param timeLimit the seconds that one run may take; infinite if there is no limit
 */
public record Experiment(
    String name,
    List<AlgorithmSpec> algorithms,
    List<ProblemSpec> problems,
    Seeds seeds,
    long evaluations,
    @Nullable StopRule stop,
    String baseline,
    Scoring scoring,
    Trace trace,
    double timeLimit,
    Corrections corrections)
    implements Serializable {

  /** Refuses a reference point that does not fit a problem. */
  public Experiment {
    for (ProblemSpec problem : problems) {
      var unused = referencePoint(scoring, problem);
    }
  }

  /** Returns the number of cells. */
  public long size() {
    return (long) algorithms.size() * problems.size() * seeds.count();
  }

  /** Returns one of this experiment's runs. */
  public RunSpec run(AlgorithmSpec algorithm, ProblemSpec problem, long seed) {
    return new RunSpec(
        algorithm,
        problem,
        evaluations,
        stop,
        seed,
        trace.checkpoints(),
        timeLimit,
        corrections.ofRun(algorithm, problem, stop != null));
  }

  /** Returns the corrections that bear on a problem's scores. */
  public List<Correction> scoreCorrections(ProblemSpec problem) {
    return corrections.ofScores(
        problem,
        Stream.concat(scoring.indicators().stream(), trace.indicators().stream()).toList());
  }

  /** Returns the text under which a problem's scores against a reference front are stored. */
  public String scoringKey(ProblemSpec problem, ReferenceFront reference) {
    return scoring.key(reference)
        + referencePoint(problem)
            .map(problem.senses()::flip)
            .map(Identity::ofReferencePoint)
            .orElse("")
        + scoreCorrections(problem).stream()
            .map(correction -> " corrected=" + correction.tag())
            .collect(Collectors.joining());
  }

  /** Returns the reference point that the job gives a problem, in its own units and signs. */
  public Optional<double[]> referencePoint(ProblemSpec problem) {
    return referencePoint(scoring, problem);
  }

  private static Optional<double[]> referencePoint(Scoring scoring, ProblemSpec problem) {
    return Optional.ofNullable(problem.referencePoint())
        .or(() -> Optional.ofNullable(scoring.referencePoint()))
        .map(point -> point.of(problem));
  }

  /** Returns what a problem's fronts are measured by, for a reference front that has points. */
  public IndicatorContext indicatorContext(ProblemSpec problem, ReferenceFront reference) {
    IndicatorContext usual = scoring.indicatorContext(reference);
    return referencePoint(problem).map(problem.senses()::flip).map(usual::upTo).orElse(usual);
  }

  /** Returns this experiment with another budget. */
  public Experiment spending(long budget) {
    return new Experiment(
        name,
        algorithms,
        problems,
        seeds,
        budget,
        stop,
        baseline,
        scoring,
        trace,
        timeLimit,
        corrections);
  }

  /**
   * Returns an experiment with this one's budget and scoring, whose first algorithm is the
   * baseline.
   */
  public Experiment with(
      String otherName,
      List<AlgorithmSpec> algorithms,
      List<ProblemSpec> instances,
      Seeds otherSeeds) {
    return new Experiment(
        otherName,
        List.copyOf(algorithms),
        List.copyOf(instances),
        otherSeeds,
        evaluations,
        stop,
        algorithms.get(0).label(),
        scoring,
        trace,
        timeLimit,
        corrections);
  }
}
