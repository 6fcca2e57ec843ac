package io.swarmgrid.algorithm.auto;

import io.swarmgrid.algorithm.archive.ContributionArchive;
import io.swarmgrid.algorithm.archive.DirectionArchive;
import io.swarmgrid.algorithm.archive.HypervolumeArchive;
import io.swarmgrid.algorithm.archive.IndicatorArchive;
import io.swarmgrid.api.Run;

/**
 * The run's result. For most of the run it is a cheap archive that favours the front's ends. Near
 * the end it becomes one that measures the hypervolume closely, and the swarm fills that in.
 */
final class TwoPhaseArchive {
  private static final double FIRST_MARGIN = 1.5;

  /** The reference point of a job's default scoring lies as far out. */
  private static final double LAST_MARGIN = 0.1;

  private static final int RAYS_PER_MEMBER = 30;
  private static final double LAST_SHARE = 0.25;
  private static final int MIN_LAST_EVALUATIONS = 4000;

  private final Run run;
  private final int capacity;
  private ContributionArchive archive;
  private boolean secondPhase;

  TwoPhaseArchive(Run run, int capacity) {
    this.run = run;
    this.capacity = capacity;
    secondPhase = isLate();
    archive = create();
    run.publish(archive);
  }

  private boolean isLate() {
    return run.objectives() < AutoSwarmParameters.VERY_MANY_OBJECTIVES
        && run.budget() - run.evaluations()
            <= Math.max(LAST_SHARE * run.budget(), MIN_LAST_EVALUATIONS);
  }

  private ContributionArchive create() {
    int variables = run.variables();
    int objectives = run.objectives();
    double margin = secondPhase ? LAST_MARGIN : FIRST_MARGIN;
    if (objectives == 2 || (objectives == 3 && secondPhase)) {
      return new HypervolumeArchive(capacity, variables, objectives, margin);
    }
    return secondPhase && objectives > 3
        ? new DirectionArchive(capacity, variables, objectives, margin, RAYS_PER_MEMBER)
        : new IndicatorArchive(capacity, variables, objectives, margin);
  }

  ContributionArchive archive() {
    return archive;
  }

  /** Changes to the last archive, when that is due. */
  void beforeStep() {
    if (!secondPhase && isLate()) {
      secondPhase = true;
      ContributionArchive last = create();
      archive.forEach(last::add);
      archive = last;
      run.publish(last);
    }
  }
}
