package io.swarmgrid.run;

import io.swarmgrid.job.AlgorithmSpec;
import io.swarmgrid.job.Grid;
import io.swarmgrid.job.ProblemSpec;
import io.swarmgrid.job.RunSpec;
import io.swarmgrid.job.StopRule;
import io.swarmgrid.numeric.PortableMath;
import java.util.Map;

/**
 * Rough seconds of work, for sizing batches. Only the proportions matter much: a batch that proves
 * too long is cut short, and the rest is batched again by what was measured.
 */
public final class CostModel {
  private static final int USUAL_FRONT = 100;
  private static final double FIXED_SECONDS = 1e-4;
  private static final double EXTERNAL_NANOS = 1e6;
  private static final double PLUGIN_NANOS = 1e4;

  private CostModel() {}

  /** Returns the expected seconds of a run. */
  public static double ofRun(RunSpec run) {
    ProblemSpec problem = run.problem();
    int objectives = problem.objectives();
    double evaluation =
        problem.component().builtIn()
            ? problem.variables() * problem.cost().nanos()
            : problem.external() == null ? PLUGIN_NANOS : EXTERNAL_NANOS;
    AlgorithmSpec algorithm = run.algorithm();
    double search =
        algorithm.component().builtIn()
            ? 5.0 * problem.variables()
                + objectives * (50 + 4 * Math.min(objectives, 15) + algorithm.cost().nanos())
            : algorithm.external() == null ? PLUGIN_NANOS : EXTERNAL_NANOS;
    StopRule stop = run.stop();
    double checks =
        stop == null ? 0 : ofIndicator("hv", objectives, USUAL_FRONT) * run.budget() / stop.every();
    return FIXED_SECONDS + 1e-9 * run.budget() * (evaluation + search) + checks;
  }

  /** Returns the expected seconds of some scores of one run. */
  public static double ofScores(Map<Scorer.Key, Grid.Cell> scores) {
    double seconds = 0;
    for (Map.Entry<Scorer.Key, Grid.Cell> score : scores.entrySet()) {
      Grid.Cell cell = score.getValue();
      seconds +=
          ofIndicator(
              score.getKey().indicator(),
              cell.problem().objectives(),
              (int) Math.min(USUAL_FRONT, cell.experiment().evaluations()));
    }
    return seconds;
  }

  private static double ofIndicator(String indicator, int objectives, int points) {
    if (!indicator.equals("hv")) {
      return 1e-5 + 1e-9 * points * objectives * (objectives == 2 ? 500 : 800);
    }
    return 1e-5 + points * Math.min(3e-7 * PortableMath.powInt(3, objectives - 2), 3e-4);
  }
}
