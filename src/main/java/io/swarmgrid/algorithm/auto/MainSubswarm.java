package io.swarmgrid.algorithm.auto;

import io.swarmgrid.api.Run;
import io.swarmgrid.api.Solution;

/** The subswarm that puts feasibility first, and follows the archive. */
final class MainSubswarm extends Subswarm {
  private final TwoPhaseArchive leaders;

  MainSubswarm(
      Run run, DecisionSpace space, AutoSwarmParameters parameters, TwoPhaseArchive leaders) {
    super(run, space, parameters, parameters.initialParticles(run), parameters.tournament);
    this.leaders = leaders;
  }

  @Override
  Solution anyLeader() {
    return leaders.archive().get(random.nextInt(leaders.archive().size()));
  }

  @Override
  boolean isNondominated(Solution best) {
    return !leaders.archive().dominates(best);
  }

  @Override
  double least(int objective) {
    return leaders.archive().least(objective);
  }

  @Override
  double greatest(int objective) {
    return leaders.archive().greatest(objective);
  }

  @Override
  void onNadir(int objective, double value) {
    leaders.archive().extendNadir(objective, value);
  }
}
