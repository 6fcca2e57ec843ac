package io.swarmgrid.algorithm.auto;

import io.swarmgrid.api.Run;
import io.swarmgrid.api.Solution;

/** The team that puts feasibility first, and follows the archive. */
final class MainTeam extends Team {
  private final Leaders leaders;
  private final int tournament;

  MainTeam(Run run, Space space, Habits habits, Leaders leaders) {
    super(run, space, habits, habits.firstParticles(run));
    this.leaders = leaders;
    tournament = habits.tournament();
  }

  @Override
  double gain(Solution solution, Member member) {
    return strictGain(solution, member);
  }

  @Override
  Solution leader(Member member) {
    Solution winner = anyLeader();
    double least = member.aim.miss(winner, frame);
    for (int round = 1; round < tournament; round++) {
      Solution rival = anyLeader();
      double miss = member.aim.miss(rival, frame);
      if (miss < least) {
        least = miss;
        winner = rival;
      }
    }
    return winner;
  }

  @Override
  Solution anyLeader() {
    return leaders.archive().get(random.nextInt(leaders.archive().size()));
  }

  @Override
  boolean leads(Solution best) {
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
  void reaches(int objective, double value) {
    leaders.archive().extendNadir(objective, value);
  }
}
