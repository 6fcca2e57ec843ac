package io.swarmgrid.job;

import io.swarmgrid.catalog.Correction;
import io.swarmgrid.indicator.IndicatorContext;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
    StopWhen stopWhen,
    Continuations continuations,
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

  /** Returns the labels of the algorithms. */
  public List<String> labels() {
    return algorithms.stream().map(AlgorithmSpec::label).toList();
  }

  /** Returns one of this experiment's runs. */
  public RunSpec run(AlgorithmSpec algorithm, ProblemSpec problem, long seed) {
    List<Correction> bearing = corrections.ofRun(algorithm, problem, stop != null);
    RunSpec plain =
        new RunSpec(
            algorithm,
            problem,
            evaluations,
            stop,
            stopWhen,
            seed,
            trace.checkpoints(),
            timeLimit,
            bearing,
            null);
    Continuation earlier =
        continuations.byPlainId().isEmpty() ? null : continuations.byPlainId().get(plain.id());
    return earlier == null ? plain : plain.continuing(earlier);
  }

  /** Returns the problems whose runs a folder keeps track of, since they may be paid for. */
  public List<ProblemSpec> trackedProblems() {
    return problems.stream()
        .filter(
            problem ->
                problem.options().journaling() != EvaluationOptions.Journaling.NEVER
                    || !problem.options().evaluated().designs().isEmpty())
        .toList();
  }

  Experiment continuing(Map<String, Continuation> byPlainId) {
    return new Experiment(
        name,
        algorithms,
        problems,
        seeds,
        evaluations,
        stop,
        stopWhen,
        new Continuations(continuations.wanted(), byPlainId),
        baseline,
        scoring,
        trace,
        timeLimit,
        corrections);
  }

  /** Returns the corrections that bear on a problem's scores. */
  public List<Correction> scoreCorrections(ProblemSpec problem) {
    return corrections.ofScores(
        problem,
        Stream.concat(scoring.indicators().stream(), trace.indicators().stream()).toList());
  }

  /** Returns the text under which a problem's scores against a reference front are stored. */
  public String scoringKey(ProblemSpec problem, ReferenceFront reference) {
    Optional<double[]> point = referencePoint(problem).map(problem.senses()::flip);
    return Identity.ofScores(scoring, reference, point, scoreCorrections(problem));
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
    IndicatorContext byOffset = scoring.indicatorContext(reference);
    return referencePoint(problem).map(problem.senses()::flip).map(byOffset::upTo).orElse(byOffset);
  }

  /**
   * Returns another grid with this one's scoring and limits. Its first algorithm is the baseline.
   */
  public Experiment with(
      String name,
      List<AlgorithmSpec> algorithms,
      List<ProblemSpec> problems,
      Seeds seeds,
      long evaluations) {
    return new Experiment(
        name,
        algorithms,
        problems,
        seeds,
        evaluations,
        stop,
        stopWhen,
        Continuations.NONE,
        algorithms.get(0).label(),
        scoring,
        trace,
        timeLimit,
        corrections);
  }
}
