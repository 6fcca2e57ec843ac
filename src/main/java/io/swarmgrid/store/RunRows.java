package io.swarmgrid.store;

import io.swarmgrid.api.Solution;
import io.swarmgrid.identity.Canonical;
import io.swarmgrid.job.ComponentSpec;
import io.swarmgrid.job.ImportedRun;
import io.swarmgrid.job.ProblemSpec;
import io.swarmgrid.job.RunSpec;
import io.swarmgrid.job.StopRule;
import io.swarmgrid.run.RunResult;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The rows of {@link Table#RUNS}. */
public final class RunRows {
  /** The algorithm of a run that another tool made. */
  public static final String IMPORTED = "imported";

  private RunRows() {}

  /** Returns the row of an executed run. */
  public static Object[] executed(String id, RunSpec run, RunResult result) {
    ComponentSpec algorithm = run.algorithm().component();
    ProblemSpec problem = run.problem();
    StopRule stop = run.stop();
    return Rows.of(
        id,
        algorithm.name(),
        Canonical.object(algorithm.values()),
        problem.component().name(),
        Canonical.object(problem.component().values()),
        problem.objectives(),
        problem.variables(),
        run.seed(),
        run.budget(),
        stop == null ? null : stop.identity(problem.reference()),
        result.error() == null ? "ok" : "failed",
        result.error(),
        result.evaluations(),
        result.millis(),
        result.reached(),
        result.feasibleFront().length,
        front(result.front()),
        trace(result.trace()),
        result.series(),
        Release.VERSION);
  }

  /** Returns the row of an imported front, whose solutions may have no variables. */
  public static Object[] imported(
      ImportedRun run,
      String source,
      ProblemSpec problem,
      @Nullable Long evaluations,
      List<Solution> front,
      List<RunResult.Snapshot> trace) {
    return Rows.of(
        run.runId(),
        IMPORTED,
        Canonical.object(Map.of("source", source)),
        problem.component().name(),
        Canonical.object(problem.component().values()),
        problem.objectives(),
        problem.variables(),
        run.seed(),
        null,
        null,
        "ok",
        null,
        evaluations,
        null,
        null,
        front.size(),
        front(front),
        trace(trace),
        Map.of(),
        Release.VERSION);
  }

  private static List<Object[]> front(List<Solution> front) {
    return front.stream()
        .map(
            point ->
                Rows.of(point.f(), point.x().length == 0 ? null : point.x(), point.violation()))
        .toList();
  }

  private static List<Object[]> trace(List<RunResult.Snapshot> trace) {
    return trace.stream()
        .map(point -> Rows.of(point.evaluations(), point.front(), point.series()))
        .toList();
  }
}
