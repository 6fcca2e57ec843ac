package io.swarmgrid.algorithm.auto;

import io.swarmgrid.api.Run;
import io.swarmgrid.api.Solution;

/** The subswarm that puts feasibility first, and follows the archive. */
final class MainSubswarm extends Subswarm {
  private final TwoPhaseArchive leaders;
  private final int tournament;

  MainSubswarm(
      Run run, DecisionSpace space, AutoSwarmParameters parameters, TwoPhaseArchive leaders) {
    super(run, space, parameters, parameters.initialParticles(run));
    this.leaders = leaders;
    tournament = parameters.tournament();
  }

  @Override
  double gain(Solution solution, DirectedParticle particle) {
    return feasibilityFirstGain(solution, particle);
  }

  @Override
  Solution leader(DirectedParticle particle) {
    Solution winner = anyLeader();
    double least = particle.tchebycheff.value(winner, normalizer);
    for (int round = 1; round < tournament; round++) {
      Solution candidate = anyLeader();
      double value = particle.tchebycheff.value(candidate, normalizer);
      if (value < least) {
        least = value;
        winner = candidate;
      }
    }
    return winner;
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
