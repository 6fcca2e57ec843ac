package io.swarmgrid.job;

import io.swarmgrid.api.RandomStream;
import io.swarmgrid.catalog.Correction;
import java.io.Serializable;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One run.
 *
 * @param checkpoints the evaluation counts at which to record the front, ascending
 * @param timeLimit the seconds it may take; infinite if there is no limit
 * @param corrections those whose faults this run was exposed to
 * @param continuation null unless it goes on from earlier runs
 */
public record RunSpec(
    AlgorithmSpec algorithm,
    ProblemSpec problem,
    long budget,
    @Nullable StopRule stop,
    StopWhen stopWhen,
    long seed,
    List<Long> checkpoints,
    double timeLimit,
    List<Correction> corrections,
    @Nullable Continuation continuation)
    implements Serializable {

  /** Returns the run's {@link Identity}. */
  public String id() {
    return Identity.of(this);
  }

  /** Returns the random stream, which follows from the identity. */
  public RandomStream random() {
    return new RandomStream(Identity.stream(this));
  }

  /** Returns this run, as it goes on from earlier ones. */
  public RunSpec continuing(Continuation earlier) {
    return new RunSpec(
        algorithm,
        problem,
        budget,
        stop,
        stopWhen,
        seed,
        checkpoints,
        timeLimit,
        corrections,
        earlier);
  }

  /** Returns this run with more checkpoints. */
  public RunSpec tracing(Collection<Long> more) {
    return with(problem, timeLimit, more);
  }

  /** Returns one run that can stand for both this and another with the same identity. */
  RunSpec mergedWith(RunSpec other) {
    boolean moreLenient = other.problem.options().failureShare() > problem.options().failureShare();
    return with(
        moreLenient ? other.problem : problem,
        Math.max(timeLimit, other.timeLimit),
        other.checkpoints);
  }

  private RunSpec with(ProblemSpec evaluated, double limit, Collection<Long> more) {
    List<Long> all =
        Stream.concat(checkpoints.stream(), more.stream()).distinct().sorted().toList();
    return new RunSpec(
        algorithm, evaluated, budget, stop, stopWhen, seed, all, limit, corrections, continuation);
  }
}
