package io.swarmgrid.tune;

import io.swarmgrid.job.AlgorithmSpec;
import io.swarmgrid.job.ProblemSpec;
import java.io.IOException;
import java.util.List;

/** Runs configurations on training problems. */
public interface Trials {
  /** One problem with one seed and one budget. */
  record Trial(ProblemSpec problem, long seed, long evaluations) {}

  /** Returns each configuration's indicator on each trial; NaN where the run gave none. */
  double[][] measure(List<AlgorithmSpec> configurations, List<Trial> trials) throws IOException;
}
