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
 */
public record RunSpec(
    AlgorithmSpec algorithm,
    ProblemSpec problem,
    long budget,
    @Nullable StopRule stop,
    long seed,
    List<Long> checkpoints,
    double timeLimit,
    List<Correction> corrections)
    implements Serializable {

  /** Returns the run's {@link Identity}. */
  public String id() {
    return Identity.of(this);
  }

  /** Returns the random stream, which follows from the identity. */
  public RandomStream random() {
    return new RandomStream(Identity.stream(this));
  }

  /** Returns this run as it must be executed to record more checkpoints too. */
  public RunSpec tracing(Collection<Long> more) {
    List<Long> all =
        Stream.concat(checkpoints.stream(), more.stream()).distinct().sorted().toList();
    return new RunSpec(algorithm, problem, budget, stop, seed, all, timeLimit, corrections);
  }

  /** Returns this run as it must be executed to serve another of the same identity too. */
  RunSpec serving(RunSpec other) {
    return new RunSpec(
            algorithm,
            other.problem.options().failureShare() > problem.options().failureShare()
                ? other.problem
                : problem,
            budget,
            stop,
            seed,
            checkpoints,
            Math.max(timeLimit, other.timeLimit),
            corrections)
        .tracing(other.checkpoints);
  }
}
