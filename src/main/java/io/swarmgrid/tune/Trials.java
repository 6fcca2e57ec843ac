package io.swarmgrid.tune;

import io.swarmgrid.job.Contender;
import io.swarmgrid.job.Instance;
import java.io.IOException;
import java.util.List;

/** Runs configurations on training problems. */
public interface Trials {
  /** One problem with one seed and one budget. */
  record Trial(Instance problem, long seed, long evaluations) {}

  /** Returns each configuration's indicator on each trial; NaN where the run gave none. */
  double[][] measure(List<Contender> configurations, List<Trial> trials) throws IOException;
}
