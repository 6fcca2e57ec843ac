package io.swarmgrid.foreign.protocol;

import io.swarmgrid.api.Problem;
import io.swarmgrid.api.Run;
import io.swarmgrid.foreign.ForeignAlgorithm;
import io.swarmgrid.process.Pipes;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;

/** Starts a command for each run, and leaves none of its processes behind. */
record ExternalOptimiser(OptimiserSpec spec, SortedMap<String, String> parameters)
    implements ForeignAlgorithm {
  private static final Pipes.Role ROLE = new Pipes.Role("optimiser", 64 << 20);

  /** A run has one core, and the order of a parallel sum would change its bits. */
  private static final List<String> THREAD_COUNTS =
      List.of("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS");

  @Override
  public void optimize(Run run) {
    int seed = (int) (run.random().nextLong() >>> 33);
    Map<String, String> environment = new HashMap<>();
    THREAD_COUNTS.forEach(name -> environment.put(name, System.getenv().getOrDefault(name, "1")));
    // Otherwise Python walks a set of words in another order each time.
    environment.put("PYTHONHASHSEED", "0");
    try (Pipes process = Pipes.start(ROLE, spec.command(), environment)) {
      new OptimiserSession(run, process, spec.timeout()).serve(seed, parameters);
    }
  }

  /** Only the command knows. */
  @Override
  public int batchSize(Problem problem) {
    return Integer.MAX_VALUE;
  }
}
