package io.swarmgrid.algorithm.swarm;

import io.swarmgrid.algorithm.archive.LeaderArchive;
import io.swarmgrid.api.Solution;

/** Chooses the archive member that a particle follows: its global best. */
interface LeaderSelection extends SwarmComponent {
  Solution select(Particle particle, SwarmState state);

  /** The least crowded of several different members drawn at random. */
  static LeaderSelection tournament(int size) {
    return (particle, state) -> {
      LeaderArchive leaders = state.leaders;
      int members = leaders.size();
      int winner = state.random.nextInt(members);
      for (int round = 1; round < size && members > 1; round++) {
        int rival = state.random.nextInt(members - 1);
        rival += rival >= winner ? 1 : 0;
        winner = leaders.crowding(rival) > leaders.crowding(winner) ? rival : winner;
      }
      return leaders.get(winner);
    };
  }
}
