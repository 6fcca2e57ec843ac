package io.swarmgrid.job;

import io.swarmgrid.api.RandomStream;
import io.swarmgrid.text.Digest;
import java.io.Serializable;
import java.util.Collection;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One run.
 *
 * @param checkpoints the evaluation counts at which to record the front, ascending
 * @param timeLimit the seconds it may take; infinite if there is no limit
 */
public record RunSpec(
    Contender algorithm,
    Instance problem,
    long budget,
    @Nullable StopRule stop,
    long seed,
    List<Long> checkpoints,
    double timeLimit)
    implements Serializable {

  /**
   * Returns the run's identity: a hash of what decides its result, and of nothing else. Stored runs
   * are found by it, so the hashed text can never change.
   */
  public String id() {
    return Digest.of(algorithm.recipe().identity() + "\n" + task() + "\n" + seed);
  }

  /** Returns the part of the identity that is neither the algorithm nor the seed. */
  String task() {
    return problem.identity()
        + "\n"
        + budget
        + "\n"
        + (stop == null ? "" : stop.identity(problem.reference()));
  }

  /** Returns the random stream, which follows from the identity. */
  public RandomStream random() {
    return new RandomStream(HexFormat.fromHexDigitsToLong(id(), 0, 16));
  }

  /** Returns this run as it must be executed to record more checkpoints too. */
  public RunSpec tracing(Collection<Long> more) {
    List<Long> all =
        Stream.concat(checkpoints.stream(), more.stream()).distinct().sorted().toList();
    return new RunSpec(algorithm, problem, budget, stop, seed, all, timeLimit);
  }

  /** Returns this run as it must be executed to serve another of the same identity too. */
  RunSpec serving(RunSpec other) {
    return new RunSpec(
            algorithm,
            problem,
            budget,
            stop,
            seed,
            checkpoints,
            Math.max(timeLimit, other.timeLimit))
        .tracing(other.checkpoints);
  }
}
